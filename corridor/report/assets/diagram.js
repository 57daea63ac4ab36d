// Draws the diagrams of `diagram.py` with Plotly. Names reach the page only through
// `textContent`, or through `plain` where Plotly would read markup in them.
(() => {
  "use strict";
  const data = JSON.parse(document.getElementById("data").textContent);
  const INK = "#1f2933", MUTED = "#66727f", GRID = "#e6e9ed";
  const FIRST_VIEW_S = 3 * 3600;
  const REACH_PX = { marks: 10, spans: 5, line: 6, boxes: 0 };
  const tip = document.body.appendChild(document.createElement("div"));
  Object.assign(tip, { id: "tip", hidden: true });

  const plain = (text) => text.replace(/&/g, "&amp;").replace(/</g, "&lt;").replace(/>/g, "&gt;");
  const tint = (colour, opacity) =>
    `rgba(${[1, 3, 5].map((k) => parseInt(colour.slice(k, k + 2), 16))},${opacity})`;

  function numbers([origin, entry]) {
    const text = atob(data.pool[entry]), bytes = new Uint8Array(text.length);
    for (let k = 0; k < text.length; k++) bytes[k] = text.charCodeAt(k);
    return Array.from(new Float32Array(bytes.buffer), (value) => value + origin);
  }

  function clock(time, axis, seconds) {
    const whole = Math.round(axis.shifts.reduce((t, [since, by]) => t + (time >= since) * by, time));
    const day = Math.floor(whole / 86400);
    const text = new Date(whole * 1000).toISOString().slice(11, seconds ? 19 : 16);
    return day ? `${text}${day > 0 ? "+" : ""}${day}d` : text;
  }

  function clockTicks(axis, range) {
    const low = Math.min(...range), high = Math.max(...range), tickvals = [];
    const step = data.clockSteps.find((s) => (high - low) / s <= 14) || Math.ceil((high - low) / 14);
    for (let t = Math.ceil(low / step) * step; t <= high; t += step) tickvals.push(t);
    return { tickvals, ticktext: tickvals.map((t) => clock(t, axis, step < 60)) };
  }

  const reading = (value, axis) =>
    axis.unit === "clock"
      ? clock(value, axis, true)
      : `${value.toFixed(axis.unit === "km" ? 2 : 0)} ${axis.unit}`;

  function trace(layer) {
    let { x, y } = layer;
    const pairs = (values, order) =>
      values.flatMap((_, k) => (k % 2 ? [] : [...order.map((i) => values[k + i]), NaN]));
    if (layer.kind === "boxes") [x, y] = [pairs(x, [0, 1, 1, 0, 0]), pairs(y, [0, 0, 1, 1, 0])];
    if (layer.kind === "spans") [x, y] = [pairs(x, [0, 1]), pairs(y, [0, 1])];
    const common = { type: "scatter", x, y, yaxis: layer.second_axis ? "y2" : "y" };
    const text = layer.text.map((entry) => plain(data.pool[entry]));
    const colour = tint(layer.colour, layer.opacity);
    const line = { color: colour, width: layer.width, dash: layer.dashed ? "5px,3px" : "solid" };
    if (layer.kind === "labels") {
      const textfont = { color: colour, size: 11, shadow: "0 0 2px white, 0 0 2px white, 0 0 3px white" };
      return { ...common, mode: "text", text, textposition: "top center", textfont };
    }
    if (layer.kind === "marks") {
      const marker = { color: colour, size: 19, line: { color: "white", width: 1.5 } };
      return { ...common, mode: "markers+text", text, marker, textfont: { color: "white", size: 10 } };
    }
    if (layer.kind === "line" || layer.kind === "spans") return { ...common, mode: "lines", line };
    line.color = tint(layer.colour, 0.5);
    return { ...common, mode: "lines", line, fill: "toself", fillcolor: colour };
  }

  function axisLayout(axis) {
    const range = [axis.start, axis.end];
    const made = { type: "linear", range, title: { text: plain(axis.title), font: { size: 12 } } };
    if (axis.unit === "clock") {
      range[0] = Math.min(range[0], range[1] + FIRST_VIEW_S);
      Object.assign(made, clockTicks(axis, range));
    }
    const frame = { showline: true, mirror: true, linecolor: MUTED, ticks: "outside", ticklen: 3 };
    return { ...made, ...frame, color: MUTED, gridcolor: GRID, zeroline: false, automargin: true };
  }

  function layout(diagram) {
    const made = {
      height: diagram.height,
      margin: { l: 70, r: diagram.second_y ? 60 : 30, t: 44, b: 46 },
      font: { family: "system-ui, sans-serif", color: INK, size: 12 },
      showlegend: false,
      hovermode: false,
      xaxis: { ...axisLayout(diagram.x), showgrid: false },
      yaxis: axisLayout(diagram.y),
    };
    made.xaxis2 = {
      ...made.xaxis, range: [...made.xaxis.range], title: undefined, overlaying: "x", matches: "x",
      side: "top", showgrid: true, gridcolor: tint(MUTED, 0.55), tickfont: { color: INK },
      tickvals: diagram.stations.map(([at]) => at),
      ticktext: diagram.stations.map(([, name]) => plain(name)),
    };
    if (diagram.second_y) {
      made.yaxis2 = { ...axisLayout(diagram.second_y), overlaying: "y", side: "right", showgrid: false };
    }
    return made;
  }

  // The item of a layer that is nearest to a point on the screen, as [pixels, item, x, y].
  function nearest(layer, scale, px, py) {
    const { x, y, kind } = layer;
    let best = [Infinity], item = 0;
    const stride = kind === "boxes" || kind === "spans" ? 2 : 1;
    for (let k = 0; k < x.length; k += stride) {
      const next = kind === "marks" ? k : k + 1;
      if (kind !== "line") item = k / stride;
      else if (Number.isNaN(x[k])) item++;
      const ax = scale.x(x[k]) - px, ay = scale.y(y[k]) - py;
      const dx = scale.x(x[next]) - px - ax, dy = scale.y(y[next]) - py - ay;
      const share = Math.min(Math.max(-(ax * dx + ay * dy) / (dx * dx + dy * dy || 1), 0), 1);
      const inside = ax * (ax + dx) <= 0 && ay * (ay + dy) <= 0;
      const gap = kind === "boxes" ? (inside ? 0 : Infinity) : Math.hypot(ax + share * dx, ay + share * dy);
      if (gap < best[0]) best = [gap, item, x[k] + share * (x[next] - x[k]), y[k] + share * (y[next] - y[k])];
    }
    return best;
  }

  class Figure {
    constructor(element, diagrams) {
      Object.assign(this, { element, diagrams, hidden: new Set() });
      this.plot = element.querySelector(".plot");
      this.select = element.querySelector("select");
      this.select.addEventListener("change", () => this.show());
      this.plot.addEventListener("mousemove", (event) => this.hover(event));
      this.plot.addEventListener("mouseleave", () => (tip.hidden = true));
      this.plot.addEventListener("click", (event) => this.pick(event));
      this.show();
      this.plot.on("plotly_relayout", () => this.retick());
    }

    show() {
      const diagram = (this.diagram = this.diagrams[this.select.value]);
      this.layers = diagram.layers.map((layer) => ({ ...layer, x: numbers(layer.x), y: numbers(layer.y) }));
      const traces = this.layers.map((layer) => ({ ...trace(layer), visible: !this.hidden.has(layer.group) }));
      traces.push({ type: "scatter", x: [], y: [], xaxis: "x2" });
      Plotly.react(this.plot, traces, layout(diagram), {
        responsive: true,
        displaylogo: false,
        showTips: false,
        doubleClick: "reset",
        modeBarButtons: [["zoom2d", "pan2d", "zoomIn2d", "zoomOut2d", "resetScale2d", "toImage"]],
      });
      this.element.querySelector(".legend").replaceChildren(...diagram.legend.map((key) => this.key(key)));
    }

    key(key) {
      const button = document.createElement("button"), sample = document.createElement("span");
      const own = this.layers.flatMap((layer, k) => (layer.group === key.name ? [k] : []));
      sample.className = key.kind + (key.dashed ? " dashed" : "");
      sample.style.borderColor = key.colour;
      if (key.kind === "area") sample.style.background = tint(key.colour, key.opacity);
      button.append(sample, key.name);
      button.disabled = !own.length;
      button.ariaPressed = !this.hidden.has(key.name);
      button.addEventListener("click", () => {
        const visible = this.hidden.delete(key.name);
        if (!visible) this.hidden.add(key.name);
        button.ariaPressed = visible;
        Plotly.restyle(this.plot, { visible }, own);
      });
      return button;
    }

    retick() {
      if (this.diagram.y.unit !== "clock") return;
      const axis = this.plot.layout.yaxis, { tickvals, ticktext } = clockTicks(this.diagram.y, axis.range);
      if (String(tickvals) === String(axis.tickvals)) return;
      Plotly.relayout(this.plot, { "yaxis.tickvals": tickvals, "yaxis.ticktext": ticktext });
    }

    // What the pointer is on: a finding before a window, a window before a path, a path before a box.
    find(event) {
      const box = this.plot.querySelector(".nsewdrag").getBoundingClientRect();
      const { clientX: px, clientY: py } = event;
      if (px < box.left || px > box.right || py < box.top || py > box.bottom + REACH_PX.spans) return null;
      const [x0, x1] = this.plot.layout.xaxis.range, [y0, y1] = this.plot.layout.yaxis.range;
      const scale = {
        x: (x) => box.left + ((x - x0) / (x1 - x0)) * box.width,
        y: (y) => box.bottom - ((y - y0) / (y1 - y0)) * box.height,
      };
      for (const [kind, reach] of Object.entries(REACH_PX)) {
        const [hit] = this.layers
          .filter((layer) => layer.kind === kind && layer.notes.length && !this.hidden.has(layer.group))
          .map((layer) => [...nearest(layer, scale, px, py), layer])
          .filter(([gap]) => gap <= reach)
          .sort((a, b) => a[0] - b[0]);
        if (!hit) continue;
        const [, item, x, y, layer] = hit;
        const where = `\n${reading(x, this.diagram.x)}, ${reading(y, this.diagram.y)}`;
        const note = data.pool[layer.notes[item]] + (kind === "line" ? where : "");
        return { note, train: data.pool[layer.trains[item]] };
      }
      return null;
    }

    hover(event) {
      const hit = event.buttons ? null : this.find(event);
      tip.hidden = !hit;
      if (!hit) return;
      tip.textContent = hit.note;
      tip.style.left = "0";
      const fit = (at, size, room) => `${at + 16 + size < room ? at + 14 : Math.max(at - 14 - size, 0)}px`;
      tip.style.top = fit(event.clientY, tip.offsetHeight, innerHeight);
      tip.style.left = fit(event.clientX, tip.offsetWidth, innerWidth);
    }

    pick(event) {
      const train = this.find(event)?.train;
      const option = [...(figures.speeds?.select ?? [])].find((one) => one.textContent === train);
      if (option) figures.speeds.choose(option.value);
    }

    choose(value) {
      this.select.value = value;
      this.show();
      this.element.scrollIntoView({ behavior: "smooth", block: "nearest" });
    }
  }

  const figures = {};
  for (const [name, diagrams] of Object.entries(data.figures)) {
    figures[name] = new Figure(document.getElementById(name), diagrams);
  }
  for (const button of document.querySelectorAll("button[data-train]")) {
    button.addEventListener("click", () => figures.speeds.choose(button.dataset.train));
  }
})();
