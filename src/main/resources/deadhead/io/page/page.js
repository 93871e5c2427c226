"use strict";
// Deadhead has drawn and worded every step, and escaped every name. This script only chooses what is shown.
const byId = (id) => document.getElementById(id);
const { steps, views, cuts, fragments, lines } = JSON.parse(byId("data").textContent);
const last = steps.length - 1;
const sizes = [...byId("size").options].map((option) => option.value);
/** How far the labels and the children of a node reach, in pixels. */
const NEIGHBOURHOOD = { across: 150, down: 75 };
let shown = { index: 0 };
/** The address of the history's current entry in full. A link may leave parts of it out. */
let recorded;

/** Puts a fragment into a pane. A pane that has it already keeps its scrolling and its focus. */
function fill(id, fragment) {
  const pane = byId(id);
  if (pane.fragment === fragment) return;
  const ranges = fragments[fragment];
  const html = [];
  for (let i = 0; i < ranges.length; i += 2) html.push(lines.slice(ranges[i], ranges[i] + ranges[i + 1]).join("\n"));
  pane.innerHTML = html.join("\n");
  pane.fragment = fragment;
}

/** Shows a step, with the node and the cut that the reader picked, if they exist by then. */
function show(index, node, cut) {
  const step = steps[index];
  if (!Object.hasOwn(step.nodes, node)) node = undefined;
  if (!Object.hasOwn(cuts, cut) || cuts[cut].since > step.position) cut = undefined;
  shown = { index, node, cut };
  const view = views[step.nodes[node] ?? step.view];
  const isPicked = Boolean(node ?? cut);
  for (const pane of ["tree", "queue", "pseudocode", "bounds"]) fill(pane, step[pane]);
  fill("tables", view.tables);
  fill("map", (cuts[cut] ?? view).map);
  fill("story", (cuts[cut] ?? (node ? view : step)).story);

  document.body.classList.toggle("picked", Boolean(node));
  for (const target of document.querySelectorAll("[data-node], [data-cut]")) {
    target.setAttribute(
      "aria-pressed",
      target.dataset.node ? target.dataset.node === node : target.dataset.cut === cut,
    );
  }
  centreTreeOn(node ?? step.node);
  const skipped = index === 0 || isPicked ? 0 : step.position - steps[index - 1].position - 1;
  byId("skipped").textContent = skipped
    ? `This page leaves out ${skipped} step${skipped > 1 ? "s" : ""} just before this one.`
    : "";
  byId("follow").hidden = !isPicked;
  byId("first").disabled = byId("back").disabled = index === 0;
  byId("next").disabled = byId("last").disabled = index === last;
  byId("slider").value = index;
  byId("link").textContent = `Step ${step.position} of ${steps[last].position}`;
  byId("slider").setAttribute("aria-valuetext", byId("link").textContent);
  byId("link").href = address();
}

function address() {
  const { index, node, cut } = shown;
  const parts = { step: steps[index].position, size: byId("size").value.toLowerCase(), node, cut };
  return "#" + new URLSearchParams(Object.entries(parts).filter(([, value]) => value !== undefined));
}

/** Makes what is shown an entry of the browser's history. */
function record() {
  if (recorded !== address()) history.pushState(null, "", address());
  recorded = address();
}

/** Scrolls the tree where the node, or a neighbour of it, would be out of sight. */
function centreTreeOn(node) {
  const pane = byId("tree");
  const frame = pane.getBoundingClientRect();
  for (const target of pane.querySelectorAll(`[data-node="${node}"]`)) {
    const box = target.getBoundingClientRect();
    if (box.width === 0) continue;
    const across = (box.left + box.right - frame.left - frame.right) / 2;
    const down = (box.top + box.bottom - frame.top - frame.bottom) / 2;
    if (Math.abs(across) > frame.width / 2 - NEIGHBOURHOOD.across) pane.scrollLeft += across;
    if (Math.abs(down) > frame.height / 2 - NEIGHBOURHOOD.down) pane.scrollTop += down;
  }
}

/** The place that a series of steps began at is one of its stops, so that Back undoes Step at any size. */
function move(direction) {
  const origin = shown.origin ?? shown.index;
  const isStop = (index) => index === origin || sizes.indexOf(steps[index].size) <= byId("size").selectedIndex;
  let index = shown.index + direction;
  while (index > 0 && index < last && !isStop(index)) index += direction;
  show(Math.max(0, Math.min(last, index)));
  shown.origin = origin;
}

function changeSize() {
  shown.origin = undefined;
  recorded = byId("link").href = address();
  history.replaceState(null, "", recorded);
}

/** A link to a step that was left out leads to the one before it. With no size, it takes the largest that stops there. */
function followAddress() {
  const asked = Object.fromEntries(new URLSearchParams(location.hash.slice(1)));
  const position = Number(asked.step ?? 0);
  const found = steps.findLastIndex((step) => step.position <= position);
  const index = Math.max(0, found);
  byId("size").value = sizes.find((size) => size === asked.size?.toUpperCase()) ?? steps[index].size;
  show(index, asked.node, asked.cut);
  recorded = address();
  const missing = ["node", "cut"]
    .filter((part) => asked[part] && !shown[part])
    .map((part) => `This step has no ${part} ${asked[part]} to show.`);
  if (steps[index].position !== position) missing.unshift(`This page has no step ${asked.step}.`);
  if (missing.length > 0) byId("skipped").textContent = missing.join(" ");
}

function pick(target) {
  const { node, cut } = target.dataset;
  if (node) return show(shown.index, node);
  show(shown.index, shown.node, cut === shown.cut ? undefined : cut);
  byId("map").scrollIntoView({ block: "nearest" });
}

const actions = {
  first: () => show(0),
  back: () => move(-1),
  next: () => move(1),
  last: () => show(last),
  follow: () => show(shown.index),
  close: () => byId("definition").close(),
};
const keys = { Home: "first", ArrowLeft: "back", ArrowRight: "next", End: "last", Escape: "follow" };

document.addEventListener("click", (event) => {
  const target = event.target.closest("[data-node], [data-cut]");
  const link = event.target.closest("a.term, a[data-section]");
  if (target) pick(target);
  else if (event.target === byId("definition")) actions.close();
  else if (link) {
    event.preventDefault();
    const entry = byId(link.hash.slice(1));
    if (!link.matches(".term")) return entry.scrollIntoView();
    byId("definition").firstChild.innerHTML = entry.innerHTML;
    if (!byId("definition").open) byId("definition").showModal();
  } else actions[event.target.id]?.();
  record();
});

document.addEventListener("keydown", (event) => {
  if (event.altKey || event.ctrlKey || event.metaKey || byId("definition").open) return;
  if (event.target.matches("circle") && (event.key === "Enter" || event.key === " ")) pick(event.target);
  else if (event.key in keys) actions[keys[event.key]]();
  else return;
  event.preventDefault();
  if (!event.repeat) record();
});

byId("warning").hidden = !byId("lacks").textContent;
byId("slider").max = last;
byId("slider").addEventListener("input", (event) => show(Number(event.target.value)));
// A held key and a dragged slider are recorded where they end, since browsers limit how often the address may change.
document.addEventListener("keyup", record);
byId("slider").addEventListener("change", record);
byId("size").addEventListener("change", changeSize);
window.addEventListener("resize", () => centreTreeOn(shown.node ?? steps[shown.index].node));
window.addEventListener("hashchange", followAddress);
followAddress();
