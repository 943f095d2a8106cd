// The problem, and the choice among the views of it.

import { Engine } from "./engine.js";
import { EXAMPLES } from "./examples.js";
import { $, element, goToLine, markLines, save, sentence, showError, showStep } from "./parts.js";
import { practiceView } from "./practice.js";

const STATES = { loading: "Loading Python, which takes a few seconds…", busy: "Working…", idle: "" };
const TYPING_PAUSE_MS = 400;

const engine = new Engine(state => {
  document.body.dataset.state = state;
  $("state").textContent = STATES[state];
  $("stop").hidden = state !== "busy";
});
const tabs = [...document.querySelectorAll("[role=tab]")];
const views = { answer: answerView(), steps: stepsView(), practice: practiceView(ask), work: workView() };
let current = "answer";

function ask(action, more = {}) {
  const settings = ["problem", "layout", "start", "rule"].map(id => [id, $(id).value]);
  return engine.ask({ action, ...Object.fromEntries(settings), nonnegative: $("nonnegative").checked, ...more });
}

/** Ask, and show a view's panel unless there is an error. */
async function fill(view) {
  const reply = await ask(view);
  if (!reply) return null;
  showError($("view-error"), reply);
  $(view).classList.toggle("empty", Boolean(reply.error));
  return reply.error ? null : reply;
}

function answerView() {
  async function open() {
    const reply = await fill("answer");
    if (!reply) return;
    $("result").innerHTML = reply.html;
    $("save-certificate").hidden = !reply.certificate;
    $("save-certificate").onclick = () => save("certificate.json", reply.certificate);
  }
  return { open };
}

function stepsView() {
  let pages = [];
  let number = 1;

  function turnTo(wanted) {
    number = Math.min(Math.max(wanted, 1), pages.length);
    $("page").innerHTML = pages[number - 1];
    $("where").textContent = `${number} of ${pages.length}`;
    $("back").setAttribute("aria-disabled", number === 1);
    $("next").setAttribute("aria-disabled", number === pages.length);
    showStep($("picture"), Math.min(number, pages.length - 1), 0.15);
  }

  async function open() {
    const reply = await fill("steps");
    if (!reply) return;
    pages = reply.pages;
    $("preface").innerHTML = reply.preface;
    $("picture").innerHTML = reply.pictures.join("");
    turnTo(number);
  }

  $("back").onclick = () => turnTo(number - 1);
  $("next").onclick = () => turnTo(number + 1);
  $("save-latex").onclick = async () => {
    const reply = await ask("latex");
    if (reply?.text) save("steps.tex", reply.text);
    else if (reply) showError($("view-error"), reply);
  };
  return { open, reset: () => (number = 1) };
}

function workView() {
  const area = $("worked");

  function item({ line, kind, message }) {
    const place = Object.assign(element("button", `Line ${line}`), { onclick: () => goToLine(area, line) });
    const made = element("li", "", kind);
    made.append(place, element("pre", area.value.split("\n")[line - 1]), sentence(message));
    return made;
  }

  async function open() {
    $("work").classList.remove("empty");
    $("report").replaceChildren();
    markLines(area);
    if (!area.value.trim()) return;
    const reply = await ask("work", { work: area.value, rounded: $("rounded").checked });
    if (!reply) return;
    markLines(area, reply.remarks ?? [{ line: reply.line, kind: "wrong" }]);
    if (reply.error) return showError($("report"), reply);
    const list = element("ul");
    list.append(...reply.remarks.slice(0, 500).map(item));
    $("report").append(element("h2", reply.verdict), list);
    if (reply.convention) $("report").append(element("p", `Convention: ${reply.convention}.`));
    if (reply.hasOwnProblem) $("report").append(element("p", "The problem is the one that the work begins with."));
  }

  area.oninput = () => markLines(area);
  $("check").onclick = $("rounded").onchange = open;
  return { open };
}

/** Typeset the problem as it was understood, and then fill the view that is shown. */
async function refresh() {
  engine.forget();
  showError($("view-error"));
  if (current !== "work") $(current).classList.add("empty");
  const isBlank = !$("problem").value.trim();
  const reply = isBlank ? { warnings: [] } : await ask("read");
  if (!reply) return;
  $("understood").innerHTML = reply.html ?? "";
  showError($("remarks"), reply);
  for (const warning of reply.warnings ?? []) {
    $("remarks").append(element("p", sentence(warning), "note"));
  }
  markLines($("problem"), [{ line: reply.line, kind: "wrong" }]);
  if (reply.html || current === "work") views[current].open();
}

function restart() {
  for (const view of Object.values(views)) view.reset?.();
  refresh();
}

function select(tab) {
  current = tab.getAttribute("aria-controls");
  for (const other of tabs) {
    other.setAttribute("aria-selected", other === tab);
    $(other.getAttribute("aria-controls")).hidden = other !== tab;
  }
  $("settings").hidden = current !== "steps" && current !== "practice";
  refresh();
}

function setProblem(text, nonnegative = false) {
  $("problem").value = text;
  $("nonnegative").checked = nonnegative;
  markLines($("problem"));
  restart();
}

function link() {
  const text = encodeURIComponent($("problem").value.toWellFormed());
  return `#problem=${text}${$("nonnegative").checked ? "&nonnegative" : ""}`;
}

/** A plus sign is itself here, so this is not a query string. */
function followLink() {
  const [, text, flag] = location.hash.match(/^#problem=(.*?)(&nonnegative)?$/s) ?? [];
  if (text === undefined) return false;
  try {
    setProblem(decodeURIComponent(text), Boolean(flag));
    select(tabs[0]);
  } catch {
    setProblem("");
    showError($("view-error"), { error: "this link is damaged, so its problem cannot be read" });
  }
  return true;
}

let typing;
$("problem").oninput = () => {
  markLines($("problem"));
  clearTimeout(typing);
  typing = setTimeout(restart, TYPING_PAUSE_MS);
};
for (const id of ["nonnegative", "layout", "start", "rule"]) $(id).onchange = restart;
for (const [k, tab] of tabs.entries()) {
  tab.onclick = () => select(tab);
  tab.onkeydown = ({ key }) => {
    const way = { ArrowLeft: -1, ArrowRight: 1 }[key];
    if (way) tabs.at((k + way) % tabs.length).focus();
  };
}
for (const [name, text] of Object.entries(EXAMPLES)) {
  $("examples").append(Object.assign(element("button", name), { onclick: () => setProblem(text) }));
}
$("stop").onclick = () => {
  engine.stop();
  $("state").textContent = "Stopped.";
  $("problem").focus();
};
$("share").onclick = async () => {
  history.replaceState(null, "", link());
  $("state").textContent = "The link is in the address bar.";
  await navigator.clipboard?.writeText(location.href).then(() => ($("state").textContent = "The link is copied."), () => {});
};
addEventListener("hashchange", followLink);
if (!followLink()) setProblem(Object.values(EXAMPLES)[0]);
