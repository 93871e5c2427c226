"use strict";

const pages = [...document.querySelectorAll("section")];
const back = document.getElementById("back");
const next = document.getElementById("next");

const within = (index, items) => Math.max(0, Math.min(items.length - 1, index));
const currentPage = () => within((Number.parseInt(location.hash.slice(1), 10) || 1) - 1, pages);
const turn = (by) => (location.hash = within(currentPage() + by, pages) + 1);

function showPage() {
  const shown = currentPage();
  pages.forEach((page, index) => (page.hidden = index !== shown));
  document.getElementById("number").textContent = `${shown + 1} / ${pages.length}`;
  back.disabled = shown === 0;
  next.disabled = shown === pages.length - 1;
}

// The first frame is the page's own picture, and the walkthrough follows it.
function setUpFrames(box) {
  const frames = [...box.querySelectorAll(".frame")];
  const buttons = [...box.querySelectorAll("[data-frames]")];
  let shown = 0;
  const show = (wanted) => {
    shown = within(wanted, frames);
    frames.forEach((frame, index) => (frame.hidden = index !== shown));
    if (buttons.length > 0) {
      buttons[0].disabled = shown === 0;
      buttons[1].disabled = shown === frames.length - 1;
      box.querySelector(".turn span").textContent = shown === 0 ? "" : `frame ${shown} of ${frames.length - 1}`;
    }
  };
  buttons.forEach((button) => button.addEventListener("click", () => show(shown + Number(button.dataset.frames))));
  show(0);
}

const members = (set) =>
  set
    .split(/[{},]/)
    .map((name) => name.trim())
    .filter(Boolean)
    .sort()
    .join();

// Undefined while there is no answer.
function isRight(form) {
  const inputs = [...form.querySelectorAll("input")];
  const { dataset, value, type } = inputs[0];
  if (type === "text" ? value.trim() === "" : !inputs.some((input) => input.checked)) {
    return undefined;
  }
  if (dataset.number) {
    const typed = Number(value.replace("−", "-").replace(",", "."));
    return Math.abs(typed - Number(dataset.number)) < Number(dataset.tolerance);
  }
  if (dataset.sets) {
    return dataset.sets.split(";").map(members).includes(members(value));
  }
  const fits = (input) => input.checked === (input.dataset.right === "true");
  return inputs.every((input) => fits(input) || (type === "radio" && !input.checked));
}

function check(event) {
  event.preventDefault();
  const right = isRight(event.target);
  if (right !== undefined) {
    event.target.querySelector("output").textContent = right ? "Right." : "Not quite.";
    event.target.querySelector("details").open = true;
  }
}

document.querySelectorAll(".frames").forEach(setUpFrames);
document.querySelectorAll("form").forEach((form) => form.addEventListener("submit", check));
back.addEventListener("click", () => turn(-1));
next.addEventListener("click", () => turn(1));
document.addEventListener("keydown", (event) => {
  const by = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
  if (by && !event.altKey && !(event.target instanceof HTMLInputElement)) {
    turn(by);
  }
});
window.addEventListener("hashchange", showPage);
showPage();
