// Follows `events`, and shows the newest revision.
const PAUSE_MS = 1000, HEALTH_MS = 2000, PATIENCE_MS = 30000;
// After drawing, the page waits so many times as long, which leaves the server to the planner.
const RESTRAINT = 4;
const sleep = (ms) => new Promise((wake) => setTimeout(wake, ms));
const due = { tables: true, diagram: true };

async function read(address, options = { signal: AbortSignal.timeout(PATIENCE_MS) }) {
  const answer = await ask(address, options);
  if (answer.status === 401) throw new Error("Enter the service's token.");
  if (!answer.ok) throw new Error(`The service answers ${answer.status} to ${address}.`);
  return answer;
}

function say(text, look, outdated = false) {
  Object.assign(find("#status"), { textContent: text, className: `verdict ${look}` });
  find("#view").classList.toggle("outdated", outdated);
}

// A column whose head ends in ">" is aligned right.
function table(heads, rows) {
  const cells = (tag, row) => element("tr", {}, ...row.map((cell, k) =>
    element(tag, { className: heads[k].endsWith(">") ? "right" : "" }, cell)));
  return element("table", {}, cells("th", heads.map((head) => head.replace(">", ""))), ...rows.map((row) => cells("td", row)));
}

async function showTables() {
  const [{ revision, now_s, states, withheld }, summary] = await Promise.all(
    ["states", "summary"].map(async (address) => (await read(address)).json()));
  const figures = {
    Revision: revision,
    "Trains with an envelope": Object.keys(summary.trains).length,
    Withheld: Object.keys(withheld).length,
    Silent: summary.silent.length,
    Energy: `${summary.energy_kwh.toFixed(0)} kWh`,
    Lateness: `${summary.lateness_s.toFixed(0)} s`,
  };
  find("#figures").replaceChildren(...Object.entries(figures).map(([name, value]) =>
    element("div", {}, element("dt", {}, name), element("dd", {}, value))));
  find("#withheld").hidden = !figures.Withheld;
  find("#withheld div").replaceChildren(table(["Train", "Cause"], Object.entries(withheld)));
  const remark = ({ train, silent }) => element("span", { className: "alarm" },
    [Object.hasOwn(withheld, train) && "withheld", silent && "silent"].filter(Boolean).join(", "));
  find("#reports div").replaceChildren(table(
    ["Train", "Time", "Age [s]>", "Track", "Position [m]>", "Speed [km/h]>", ""],
    // The folder's states of trains that start later are no reports.
    states.filter((one) => now_s === null || one.time <= now_s).map((one) => [
      one.train, one.time_of_day, now_s === null ? "" : (now_s - one.time).toFixed(0),
      one.track, one.position_m.toFixed(0), one.speed_kmh.toFixed(0), remark(one),
    ])));
  find("#view").hidden = false;
}

async function showDiagram() {
  const route = find("#route"), image = find("#diagram"), began = performance.now();
  if (!route.length) route.append(...(await (await read("routes")).json()).map((name) => new Option(name)));
  if (!route.length) return;
  const picture = await (await read(`diagram?route=${route.selectedIndex}`)).blob();
  URL.revokeObjectURL(image.src);
  Object.assign(image, { src: URL.createObjectURL(picture), hidden: false });
  find("#drawn").textContent = `Drawn at ${new Date().toLocaleTimeString()}`;
  return Math.min(RESTRAINT * (performance.now() - began), PATIENCE_MS / 2);
}

const troubles = {};

// A step may return for how many more milliseconds to pause.
async function repeat(name, pause, step) {
  for (;; await sleep(pause)) {
    if (!find("#access").hidden) continue;
    try {
      const rest = await step();
      delete troubles[name];
      await sleep(rest ?? 0);
    } catch (error) {
      troubles[name] = error.name === "Error" ? error.message : "The service does not answer.";
      say(troubles[name], "bad", true);
    }
  }
}

const whenDue = (name, show) => repeat(name, PAUSE_MS, async () => {
  if (!due[name] || document.hidden) return;
  due[name] = false;
  return show().catch((error) => {
    due[name] = true;
    throw error;
  });
});

// EventSource cannot send a token, so the stream is read with `fetch`.
repeat("events", PAUSE_MS, async () => {
  const reader = (await read("events", {})).body.pipeThrough(new TextDecoderStream()).getReader();
  delete troubles.events;
  for (let piece; !(piece = await reader.read()).done; ) {
    if (piece.value.includes("data:")) due.tables = due.diagram = true;
  }
});

repeat("health", HEALTH_MS, async () => {
  const { status, problems, input_age_s } = await (await read("health")).json();
  delete troubles.health;
  if (Object.keys(troubles).length) return;
  if (status === "ok") say(`Running. The last plan or report came ${input_age_s.toFixed(0)} s ago.`, "good");
  else say(`${status === "stale" ? "Stale" : "Failing"}: ${problems.join("; ")}.`, status === "stale" ? "stale" : "bad");
});

whenDue("tables", showTables);
whenDue("diagram", showDiagram);
find("#route").addEventListener("change", () => (due.diagram = true));
