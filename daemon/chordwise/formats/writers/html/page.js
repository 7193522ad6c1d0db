// The switches, the inspector and the pins table. Every musical decision was made in Python.
// Only the `html` of a reading, which Chordwise wrote and escaped, is ever inserted as HTML.
"use strict";

const data = JSON.parse(document.getElementById("data").textContent);
const byId = (id) => document.getElementById(id);
const all = (selector, root = document) => [...root.querySelectorAll(selector)];
const placeOf = (label) => `${label.bar} ${label.bar_offset}`;
const percent = (share) => (share < 0.005 ? "<1%" : `${Math.round(100 * share)}%`);

const taken = new Map(); // from a place to the label and the reading chosen there
let analysis = data.analyses[0];
let selected = null; // an index into analysis.labels

function element(tag, className, ...children) {
  const node = document.createElement(tag);
  if (className) node.className = className;
  node.append(...children);
  return node;
}

function music(reading, part) {
  const node = element("span", `music ${part}`);
  node.innerHTML = reading.html[part];
  return node;
}

function shown(selector) {
  return all(`[data-labeller="${analysis.labeller}"] ${selector}`);
}

function indexAt(labels, start) {
  return Math.max(labels.findLastIndex((label) => label.start <= start), 0);
}

function switchTo(name) {
  const start = analysis.labels[selected]?.start;
  analysis = data.analyses.find((one) => one.labeller === name);
  for (const layer of all("[data-labeller]")) layer.hidden = layer.dataset.labeller !== name;
  byId("facts").textContent = [data.file, ...analysis.facts].join(" · ");
  markTones();
  listDoubts();
  showTaken();
  select(start === undefined ? null : indexAt(analysis.labels, start));
}

function markTones() {
  for (const note of all(".non-chord")) {
    note.classList.remove("non-chord");
    note.querySelector("title").remove();
  }
  for (const tone of analysis.labels.flatMap((label) => label.non_chord_tones)) {
    for (const note of tone.ids.map(byId)) {
      if (!note || note.classList.contains("non-chord")) continue;
      const title = document.createElementNS(note.namespaceURI, "title");
      title.textContent = `${tone.name}: ${tone.kind}`;
      note.prepend(title);
      note.classList.add("non-chord");
    }
  }
}

function listDoubts() {
  const rows = [];
  let bar = null;
  analysis.labels.forEach((label, index) => {
    if (!label.doubtful) return;
    if (label.bar !== bar) rows.push(element("span", "quiet", `Bar ${label.bar_number}`), element("div"));
    bar = label.bar;
    const button = element("button", "", music(label, "roman"));
    button.dataset.index = index;
    button.title = `beat ${label.beat_in_words}, ${percent(label.confidence)}`;
    rows.at(-1).append(button);
  });
  const rated = analysis.labels.some((label) => label.confidence !== null);
  const none = rated ? "None." : `The labeller ${analysis.labeller} gives no confidence.`;
  byId("doubt-list").replaceChildren(...(rows.length ? rows : [element("p", "quiet", none)]));
}

function select(index) {
  selected = index;
  for (const node of all(".selected, .current")) node.classList.remove("selected", "current");
  const label = analysis.labels[index];
  if (!label) {
    const hint = analysis.labels.length
      ? "Select a label to see why it was chosen and what else it could be. The arrow keys step through the labels."
      : "The score has no pitched notes.";
    byId("inspector").replaceChildren(element("h2", "", "Inspector"), element("p", "quiet", hint));
    return;
  }
  for (const node of shown(`:is(.numeral, .symbol)[data-index="${index}"]`)) node.classList.add("selected");
  shown(":is(.major, .minor)").findLast((key) => key.dataset.index <= index).classList.add("current");
  byId("inspector").replaceChildren(...describe(label), ...readings(label), ...otherLabellers(label));
}

function reveal(index) {
  select(index);
  const [numeral] = shown(`.numeral[data-index="${index}"]`);
  numeral.closest(".line").scrollIntoView({ block: "nearest" });
  numeral.focus();
}

function describe(label) {
  const facts = [
    label.key_in_words,
    { T: "tonic", S: "subdominant", D: "dominant" }[label.function],
    label.cadence_in_words,
    label.pivot_in_words,
    label.pinned ? "pinned" : label.confidence !== null && `${percent(label.confidence)} sure`,
  ];
  return [
    element("h2", "", `Bar ${label.bar_number}, beat ${label.beat_in_words}`),
    element("div", "headline", music(label, "roman"), music(label, "chord")),
    element("p", "quiet", facts.filter(Boolean).join(" · ")),
    element("p", "", label.explanation),
  ];
}

function readingRow(tag, reading, last) {
  const parts = ["key", "roman", "chord"].map((part) => music(reading, part));
  return element(tag, "reading", ...parts, element("span", "last", last));
}

function choice(label, reading, last, share) {
  const chosen = taken.get(placeOf(label))?.reading;
  const pressed = chosen?.key === reading.key && chosen?.roman === reading.roman;
  const button = readingRow("button", reading, last);
  button.style.setProperty("--share", `${100 * share}%`);
  button.setAttribute("aria-pressed", pressed);
  button.addEventListener("click", () => {
    const position = all("#inspector button").indexOf(button);
    if (pressed) taken.delete(placeOf(label));
    else taken.set(placeOf(label), { label, reading });
    showTaken();
    select(selected);
    all("#inspector button")[position].focus();
  });
  return button;
}

function readings(label) {
  const rows = label.alternatives.map((one) => choice(label, one, percent(one.probability), one.probability));
  return [element("h2", "", "Readings: click to pin one"), ...(rows.length ? rows : [choice(label, label, "", 0)])];
}

function otherLabellers(label) {
  const rows = data.analyses
    .filter((other) => other !== analysis && other.labels.length)
    .map((other) => readingRow("div", other.labels[indexAt(other.labels, label.start)], other.labeller));
  return rows.length ? [element("h2", "", "Other labellers"), ...rows] : [];
}

function showTaken() {
  for (const node of shown(":is(.numeral, .symbol)")) {
    const label = analysis.labels[node.dataset.index];
    const reading = taken.get(placeOf(label))?.reading;
    if (!reading && !node.classList.contains("taken")) continue;
    const { key, html } = reading ?? label;
    const newKey = key === label.key ? "" : `${html.key} `;
    node.innerHTML = node.matches(".symbol") ? html.chord : newKey + html.roman;
    node.classList.toggle("taken", Boolean(reading));
  }
  writePins();
  fitLabels();
}

// The pins that this page was made with stay in the table, so that corrections add up.
function writePins() {
  const rows = new Map(data.pins.map((row) => [`${row[0]} ${row[1]}`, row]));
  for (const [place, { label, reading }] of taken) {
    rows.set(place, [label.bar, label.bar_offset, reading.key, reading.roman]);
  }
  const sorted = [...rows.values()].sort((one, other) => one[0] - other[0]);
  const table = [data.columns, ...sorted].map((row) => `${row.join("\t")}\n`).join("");
  byId("pins").value = table;
  byId("save").href = `data:text/tab-separated-values;charset=utf-8,${encodeURIComponent(table)}`;
  byId("corrections").hidden = rows.size === 0;
}

// The engraver left room for each label in Times. Narrow any that still reaches its neighbour.
function fitLabels() {
  const layers = all(`.labels[data-labeller="${analysis.labeller}"]`);
  const rows = layers.flatMap((layer) => [".symbol", ".numeral", ".remark"].map((row) => all(row, layer)));
  const fits = rows.flatMap((row) =>
    row.map((node, index) => {
      const end = row[index + 1]?.offsetLeft ?? node.closest(".line").offsetWidth;
      return [node, (end - node.offsetLeft - 2) / node.offsetWidth];
    }),
  );
  for (const [node, fit] of fits) node.style.transform = fit > 0 && fit < 1 ? `scaleX(${fit})` : "";
}

byId("controls").addEventListener("change", ({ target }) => {
  if (target.name === "labeller") return switchTo(target.value);
  document.body.classList.toggle(target.name, target.checked);
  return fitLabels();
});

document.addEventListener("click", ({ target }) => {
  const node = target.closest("[data-index]");
  if (node) (node.closest(".labels") ? select : reveal)(Number(node.dataset.index));
});

document.addEventListener("keydown", (event) => {
  const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
  if (!step || event.altKey || event.metaKey || event.target.matches("[type=radio], textarea")) return;
  const next = selected === null ? 0 : selected + step;
  if (!analysis.labels[next]) return;
  event.preventDefault();
  reveal(next);
});

window.addEventListener("resize", fitLabels);
switchTo(analysis.labeller);
