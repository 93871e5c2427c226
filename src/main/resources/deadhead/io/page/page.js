"use strict";
// Deadhead has drawn and worded every step, and escaped every name. This script only chooses what is shown.
const byId = (id) => document.getElementById(id);
const { steps, views, cuts, fragments, lines } = JSON.parse(byId("data").textContent);
const last = steps.length - 1;
let shown = { index: 0 };
let addressTimer;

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

/** Shows a step, with the node and the cut that the reader picked, if any. */
function show(index, node, cut) {
  const step = steps[index];
  if (!Object.hasOwn(step.nodes, node)) node = undefined;
  if (!Object.hasOwn(cuts, cut)) cut = undefined;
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
  byId("link").href = `#step=${step.position}` + (node ? `&node=${node}` : "") + (cut ? `&cut=${cut}` : "");
  // Browsers limit how often the address may change, and a dragged slider would pass that limit.
  clearTimeout(addressTimer);
  addressTimer = setTimeout(() => history.replaceState(null, "", byId("link").href), 150);
}

function centreTreeOn(node) {
  const pane = byId("tree");
  const frame = pane.getBoundingClientRect();
  for (const target of pane.querySelectorAll(`[data-node="${node}"]`)) {
    const box = target.getBoundingClientRect();
    if (box.width === 0) continue;
    if (box.left < frame.left || box.right > frame.right) pane.scrollLeft += box.left - frame.left - frame.width / 2;
    if (box.top < frame.top || box.bottom > frame.bottom) pane.scrollTop += box.top - frame.top - frame.height / 2;
  }
}

function move(direction) {
  const stops = [...byId("size").options].slice(0, byId("size").selectedIndex + 1).map((option) => option.value);
  let index = shown.index + direction;
  while (index > 0 && index < last && !stops.includes(steps[index].size)) index += direction;
  show(Math.max(0, Math.min(last, index)));
}

/** A link to a step that was left out leads to the one before it. */
function followAddress() {
  const asked = new URLSearchParams(location.hash.slice(1));
  const position = Number(asked.get("step"));
  const index = Math.max(
    0,
    steps.findLastIndex((step) => step.position <= position),
  );
  show(index, asked.get("node"), asked.get("cut"));
  if (steps[index].position !== position) byId("skipped").textContent = `This page has no step ${asked.get("step")}.`;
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
});

document.addEventListener("keydown", (event) => {
  if (event.altKey || event.ctrlKey || event.metaKey || byId("definition").open) return;
  if (event.target.matches("circle") && (event.key === "Enter" || event.key === " ")) pick(event.target);
  else if (event.key in keys) actions[keys[event.key]]();
  else return;
  event.preventDefault();
});

byId("warning").hidden = !byId("lacks").textContent;
byId("slider").max = last;
byId("slider").addEventListener("input", (event) => show(Number(event.target.value)));
window.addEventListener("hashchange", followAddress);
followAddress();
