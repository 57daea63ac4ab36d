// Draws the diagrams of `diagram.py` with Plotly. Names reach the page only through
// `textContent`, or through `plain` where Plotly would read markup in them.
(async () => {
  "use strict";
  const source = document.getElementById("data");
  const data = source.type === "application/json" ? JSON.parse(source.textContent) : await unzip(source.textContent);
  const INK = "#1f2933", MUTED = "#66727f", GRID = "#e6e9ed";
  const MOST_IN_VIEW = { boxes: 4000, spans: 4000, area: 600, labels: 150 };
  const STATION_PX = 15;
  const REACH_PX = { marks: 10, spans: 5, line: 6, boxes: 0 };
  const tip = document.body.appendChild(document.createElement("div"));
  Object.assign(tip, { id: "tip", hidden: true });

  const plain = (text) => text.replace(/&/g, "&amp;").replace(/</g, "&lt;").replace(/>/g, "&gt;");
  const tint = (colour, opacity) =>
    `rgba(${[1, 3, 5].map((k) => parseInt(colour.slice(k, k + 2), 16))},${opacity})`;

  function bytesOf(base64) {
    const text = atob(base64), bytes = new Uint8Array(text.length);
    for (let k = 0; k < text.length; k++) bytes[k] = text.charCodeAt(k);
    return bytes;
  }

  function unzip(base64) {
    return new Response(new Blob([bytesOf(base64)]).stream().pipeThrough(new DecompressionStream("gzip"))).json();
  }

  function numbers([origin, entry]) {
    return Array.from(new Float32Array(bytesOf(data.pool[entry]).buffer), (value) => value + origin);
  }

  // A layer's items, each with its own points, its extent in y and its number in the layer.
  function itemsOf(layer) {
    const x = numbers(layer.x), y = numbers(layer.y), items = [];
    const size = { boxes: 2, spans: 2, marks: 1, labels: 1 }[layer.kind];
    for (let first = 0, end; first < x.length; first = end + !size) {
      for (end = first + (size ?? 0); !size && !Number.isNaN(x[end]); ) end++;
      const own = y.slice(first, end);
      const low = own.reduce((a, b) => Math.min(a, b)), high = own.reduce((a, b) => Math.max(a, b));
      items.push({ x: x.slice(first, end), y: own, low, high, number: items.length });
    }
    return items;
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
    const dots = layer.kind === "marks" || layer.kind === "labels";
    const points = (axis, corners) =>
      layer.shown.flatMap(({ [axis]: own }) =>
        dots ? own : [...(layer.kind === "boxes" ? corners.map((k) => own[k]) : own), NaN]);
    const x = points("x", [0, 1, 1, 0, 0]), y = points("y", [0, 0, 1, 1, 0]);
    const common = { type: "scatter", x, y, yaxis: layer.second_axis ? "y2" : "y" };
    const text = dots && layer.shown.map((item) => plain(data.pool[layer.text[item.number]]));
    const colour = tint(layer.colour, layer.opacity);
    const line = { color: colour, width: layer.width, dash: layer.dashed ? "5px,3px" : "solid" };
    if (layer.kind === "labels") {
      const textfont = { color: colour, size: 11, shadow: "0 0 2px white, 0 0 2px white, 0 0 3px white" };
      return { ...common, mode: "text", text, textposition: layer.rightwards ? "top right" : "top left", textfont };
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
    if (axis.unit === "clock") Object.assign(made, clockTicks(axis, range));
    const frame = { showline: true, mirror: true, linecolor: MUTED, ticks: "outside", ticklen: 3 };
    return { ...made, ...frame, color: MUTED, gridcolor: GRID, zeroline: false, automargin: true };
  }

  function layout(diagram, period) {
    const made = {
      margin: { l: 70, r: 70, t: 44, b: 56 },
      font: { family: "system-ui, sans-serif", color: INK, size: 12 },
      showlegend: false,
      hovermode: false,
      xaxis: { ...axisLayout(diagram.x), showgrid: false },
      yaxis: axisLayout(period ? { ...diagram.y, start: period[1], end: period[0] } : diagram.y),
    };
    made.xaxis2 = {
      ...made.xaxis, range: [...made.xaxis.range], title: undefined, overlaying: "x", matches: "x",
      side: "top", ticklabeloverflow: "allow", showgrid: true, gridcolor: tint(MUTED, 0.55), tickfont: { color: INK },
    };
    if (diagram.second_y) {
      made.yaxis2 = { ...axisLayout(diagram.second_y), overlaying: "y", side: "right", showgrid: false, tickmode: "auto" };
    }
    return made;
  }

  // Names lie flat where they fit, and slant otherwise. One too close to the last waits for a zoom.
  function stationTicks(stations, [left, right], width) {
    const pixels = (at) => ((at - left) / (right - left)) * width;
    const seen = stations.filter(([at]) => at >= left && at <= right);
    const flat = seen.slice(1).every(([at, name], k) => pixels(at) - pixels(seen[k][0]) > 3.6 * (name + seen[k][1]).length);
    let last = -Infinity;
    const ticktext = seen.map(([at, name]) => {
      if (pixels(at) - last < STATION_PX) return "";
      last = pixels(at);
      return plain(name);
    });
    return { tickvals: seen.map(([at]) => at), ticktext, tickangle: flat ? 0 : -45 };
  }

  // The item of a layer that is nearest to a point on the screen, as [pixels, item, x, y].
  function nearest({ kind, shown }, scale, px, py) {
    let best = [Infinity];
    for (const { x, y, number } of shown) {
      for (let k = 0; k < Math.max(x.length - 1, 1); k++) {
        const next = Math.min(k + 1, x.length - 1);
        const ax = scale.x(x[k]) - px, ay = scale.y(y[k]) - py;
        const dx = scale.x(x[next]) - px - ax, dy = scale.y(y[next]) - py - ay;
        const share = Math.min(Math.max(-(ax * dx + ay * dy) / (dx * dx + dy * dy || 1), 0), 1);
        const inside = ax * (ax + dx) <= 0 && ay * (ay + dy) <= 0;
        const gap = kind === "boxes" ? (inside ? 0 : Infinity) : Math.hypot(ax + share * dx, ay + share * dy);
        if (gap < best[0]) best = [gap, number, x[k] + share * (x[next] - x[k]), y[k] + share * (y[next] - y[k])];
      }
    }
    return best;
  }

  class Figure {
    constructor(element, diagrams) {
      Object.assign(this, { element, diagrams, hidden: new Set() });
      this.plot = element.querySelector(".plot");
      this.select = element.querySelector("select.choice");
      this.period = element.querySelector("select.period");
      this.select.addEventListener("change", () => this.show());
      this.period.addEventListener("change", () => this.frame());
      this.plot.addEventListener("mousemove", (event) => this.hover(event));
      this.plot.addEventListener("mouseleave", () => (tip.hidden = true));
      this.plot.addEventListener("click", (event) => this.pick(event));
      this.show();
      this.plot.on("plotly_relayout", () => this.draw(this.plot.layout));
      this.plot.on("plotly_doubleclick", () => this.frame());
    }

    show() {
      const diagram = (this.diagram = this.diagrams[this.select.value]), { y, periods } = diagram;
      this.plot.style.height = `${diagram.height}px`;
      this.layers = diagram.layers.map((layer) => ({ ...layer, items: itemsOf(layer) }));
      const names = periods.map(([from, to]) => `${clock(from, y)} – ${clock(to, y)}`);
      const chosen = names.indexOf(this.period.selectedOptions[0]?.text) + 1;
      this.period.replaceChildren(...["All", ...names].map((name) => new Option(name)));
      this.period.selectedIndex = chosen || (diagram.crowded ? diagram.opening + 1 : 0);
      this.period.parentElement.hidden = !periods.length;
      this.element.querySelector(".legend").replaceChildren(...diagram.legend.map((key) => this.key(key)));
      this.frame();
    }

    frame() {
      const period = this.diagram.periods[this.period.selectedIndex - 1];
      const spare = period && 0.04 * (period[1] - period[0]);
      this.draw(layout(this.diagram, period && [period[0] - spare, period[1] + spare]));
    }

    // Only what is in or near the view is drawn, and no detail that would be too dense to read.
    draw(frame) {
      const timed = this.diagram.y.unit === "clock", { range } = frame.yaxis, count = {};
      const low = Math.min(...range), high = Math.max(...range), spare = timed ? (high - low) / 2 : Infinity;
      const within = (reach) => (item) => item.high >= low - reach && item.low <= high + reach;
      for (const layer of this.layers) {
        layer.shown = this.hidden.has(layer.group) || this.hidden.has(layer.direction) ? [] : layer.items.filter(within(spare));
        count[layer.kind] = (count[layer.kind] ?? 0) + layer.shown.filter(within(0)).length;
      }
      const dense = this.layers.filter(({ kind }) => timed && count[kind] > MOST_IN_VIEW[kind]);
      for (const layer of dense) layer.shown = [];
      this.element.querySelector(".dense").hidden = !dense.length;
      if (timed) Object.assign(frame.yaxis, clockTicks(this.diagram.y, range));
      Object.assign(frame.xaxis2, stationTicks(this.diagram.stations, frame.xaxis.range, this.plot.clientWidth - 130));
      const traces = [...this.layers.map(trace), { type: "scatter", x: [], y: [], xaxis: "x2" }];
      const reset = { name: "Reset the view", icon: Plotly.Icons.home, click: () => this.frame() };
      this.config ??= {
        responsive: true,
        displaylogo: false,
        showTips: false,
        doubleClick: false,
        toImageButtonOptions: { filename: "diagram", scale: 2 },
        modeBarButtons: [["zoom2d", "pan2d", "zoomIn2d", "zoomOut2d", reset, "toImage"]],
      };
      Plotly.react(this.plot, traces, frame, this.config);
    }

    key(key) {
      const button = document.createElement("button"), sample = document.createElement("span");
      sample.className = key.kind + (key.dashed ? " dashed" : "");
      sample.style.borderColor = key.colour;
      if (key.kind === "area") sample.style.background = tint(key.colour, key.opacity);
      button.append(sample, key.name);
      button.disabled = !key.name || !this.layers.some((layer) => [layer.group, layer.direction].includes(key.name));
      button.ariaPressed = !this.hidden.has(key.name);
      button.addEventListener("click", () => {
        if (!this.hidden.delete(key.name)) this.hidden.add(key.name);
        button.ariaPressed = !this.hidden.has(key.name);
        this.draw(this.plot.layout);
      });
      return button;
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
          .filter((layer) => layer.kind === kind && layer.notes.length)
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
      this.element.scrollIntoView({ block: "nearest" });
    }
  }

  // The mark of a finding, on the first route that has it, with a few minutes around it.
  function goToFinding(number) {
    const { routes } = figures;
    for (const k of [routes.select.value, ...routes.diagrams.keys()]) {
      const marks = routes.diagrams[k].layers.find((layer) => layer.kind === "marks");
      const mark = marks && itemsOf(marks).find((item) => data.pool[marks.text[item.number]] === number);
      if (!mark) continue;
      routes.choose(k);
      return routes.draw(layout(routes.diagram, [mark.low - 360, mark.low + 360]));
    }
  }

  const figures = {};
  for (const [name, diagrams] of Object.entries(data.figures)) {
    figures[name] = new Figure(document.getElementById(name), diagrams);
  }
  for (const button of document.querySelectorAll("button[data-train]")) {
    button.addEventListener("click", () => figures.speeds.choose(button.dataset.train));
  }
  for (const button of document.querySelectorAll("button.number")) {
    button.addEventListener("click", () => goToFinding(button.textContent));
  }
})();
