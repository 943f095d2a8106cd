// The view in which a student chooses the pivots. exactlp judges each one.

import { $, element, sentence, showError, showStep } from "./parts.js";

export function practiceView(ask) {
  let pivots = [];
  let entering = null;
  let leaving = null;

  async function attempt(wanted) {
    const reply = await ask("practice", { pivots: wanted });
    if (!reply) return;
    const isIllegal = reply.error && wanted.length > pivots.length;
    $("objection").textContent = isIllegal ? sentence(reply.error.replace(/^pivot \d+/, "that pivot")) : "";
    choose(null, null);
    if (isIllegal) return;
    showError($("view-error"), reply);
    $("practice").classList.toggle("empty", Boolean(reply.error));
    if (reply.error) return;
    const hadFocus = $("practice").contains(document.activeElement);
    pivots = wanted;
    show(reply);
    if (hadFocus) $("turn").focus();
  }

  function show({ html, hint, preface, pictures, variables = [], step, done }) {
    $("practice-preface").innerHTML = preface;
    $("turn").innerHTML = html;
    $("hint").innerHTML = hint ?? "";
    $("hint").hidden = true;
    $("practice-picture").innerHTML = pictures.join("");
    showStep($("practice-picture"), step, 0);
    $("chooser").hidden = $("ask-hint").hidden = done;
    $("undo").disabled = !pivots.length;
    $("entering").replaceChildren(...variables.filter(v => !v.basic).map(enteringButton));
    $("leaving").replaceChildren(...variables.filter(v => v.basic).map(leavingButton));
    for (const table of $("turn").querySelectorAll("table")) makeClickable(table, variables);
  }

  function button({ name, html }, onclick) {
    const made = Object.assign(element("button"), { innerHTML: html, value: name, onclick });
    made.setAttribute("aria-pressed", false);
    return made;
  }
  const enteringButton = variable => button(variable, () => choose(variable.name, leaving));
  const leavingButton = variable => button(variable, () => choose(entering, variable.name));

  function choose(first, second) {
    [entering, leaving] = [first, second];
    for (const [id, name] of [["entering", entering], ["leaving", leaving]]) {
      for (const one of $(id).children) one.setAttribute("aria-pressed", one.value === name);
    }
    $("flip").disabled = entering === null;
    if (entering !== null && leaving !== null) attempt([...pivots, [entering, leaving]]);
  }

  /** A cell is a pivot if its row names a basic variable, and its column a nonbasic one. */
  function makeClickable(table, variables) {
    const named = (cells, isBasic) => cells
      .flatMap(cell => [...(cell?.querySelectorAll("span[class]") ?? [])])
      .map(span => variables.find(variable => variable.tag === span.className))
      .find(variable => variable?.basic === isBasic);
    const rows = [...table.rows];
    for (const row of rows) {
      const basic = named([...row.cells], true);
      if (!basic || row.querySelectorAll("th").length > 1) continue;
      for (const cell of row.querySelectorAll("td")) {
        const nonbasic = named(rows.map(other => other.cells[cell.cellIndex]), false);
        if (!nonbasic || !cell.textContent) continue;
        cell.classList.add("choice");
        cell.title = `${nonbasic.name} enters, ${basic.name} leaves`;
        cell.onclick = () => choose(nonbasic.name, basic.name);
      }
    }
  }

  $("flip").onclick = () => choose(entering, entering);
  $("undo").onclick = () => attempt(pivots.slice(0, -1));
  $("ask-hint").onclick = () => ($("hint").hidden = false);
  return { open: () => attempt(pivots), reset: () => (pivots = []) };
}
