// Pieces that the views share. Only HTML that exactlp has made and escaped is ever set as HTML.

export const $ = id => document.getElementById(id);

export function element(tag, text = "", className = "") {
  return Object.assign(document.createElement(tag), { textContent: text, className });
}

const BOXES = {
  "--nonnegative": "ticking “variables are ≥ 0”",
  "--rounded": "ticking “my decimals are rounded”",
};

/** A message as a sentence, with the page's own words for the program's options. */
export function sentence(message) {
  const text = message.replace(/(?<=; )--\w+/, flag => BOXES[flag] ?? flag).replace(/, and --point .*/, "");
  return text.charAt(0).toUpperCase() + text.slice(1) + (/[.?]$/.test(text) ? "" : ".");
}

/** Show a reply's error, with its caret, or else nothing. */
export function showError(place, { error, line, excerpt } = {}) {
  place.replaceChildren();
  if (error) place.append(element("p", sentence(line ? `line ${line}: ${error}` : error), "wrong"));
  if (excerpt) place.append(element("pre", excerpt));
}

/** Colour lines of a text area, by a copy of its text that lies behind it and gives it its size. */
export function markLines(area, remarks = []) {
  const kinds = new Map(remarks.map(({ line, kind }) => [line, kind]));
  for (const { line, kind } of remarks) if (kind === "wrong") kinds.set(line, kind);
  const lines = area.value.split("\n", 5000);
  area.previousElementSibling.replaceChildren(
    ...lines.map((text, k) => element("div", text || " ", kinds.get(k + 1))),
  );
}

export function goToLine(area, line) {
  const lines = area.value.split("\n");
  const start = lines.slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, 0);
  area.focus();
  area.setSelectionRange(start, start + (lines[line - 1] ?? "").length);
}

/** Show the pictures as they are at a step. What comes later has this opacity. */
export function showStep(figure, step, later) {
  for (const part of figure.querySelectorAll("[data-step]")) {
    const own = Number(part.dataset.step);
    const isPast = own <= step ? 1 : later;
    part.style.opacity = part.classList.contains("level") ? Number(own === step) : isPast;
  }
}

export function save(name, text) {
  const href = URL.createObjectURL(new Blob([text], { type: "text/plain" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}
