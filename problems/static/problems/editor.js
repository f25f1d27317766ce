// Numbers the lines of a problem file, leads to its errors, and keeps unsaved text while the tab is open.
"use strict";
document.addEventListener("DOMContentLoaded", () => {
  const area = document.querySelector("textarea.definition");
  if (!area) return;
  const faulty = (area.dataset.errorLines ?? "").split(" ").filter(Boolean).map(Number);
  const editor = Object.assign(document.createElement("div"), { className: "editor" });
  const numbers = Object.assign(document.createElement("div"), { className: "numbers", ariaHidden: "true" });
  area.replaceWith(editor);
  editor.append(numbers, area);

  function numberLines() {
    const count = area.value.split("\n").length;
    while (numbers.childElementCount > count) numbers.lastChild.remove();
    for (let line = numbers.childElementCount + 1; line <= count; line += 1) {
      const className = faulty.includes(line) ? "faulty" : "";
      numbers.append(Object.assign(document.createElement("div"), { textContent: line, className }));
    }
    numbers.scrollTop = area.scrollTop;
  }

  function goTo(line) {
    const start = area.value.split("\n").slice(0, line - 1).reduce((sum, text) => sum + text.length + 1, 0);
    area.setSelectionRange(start, start);
    area.focus({ preventScroll: true });
    area.scrollTop = (line - 5) * numbers.firstChild.offsetHeight;
  }

  area.addEventListener("input", numberLines);
  area.addEventListener("scroll", () => (numbers.scrollTop = area.scrollTop));
  numberLines();
  if (faulty.length) goTo(faulty[0]);
  for (const error of document.querySelectorAll(".field-definition .errorlist li")) {
    const line = Number(error.textContent.match(/\n(\d+) │/)?.[1]);
    if (!line) continue;
    error.tabIndex = 0;
    error.addEventListener("click", () => goTo(line));
    error.addEventListener("keyup", (event) => event.key === "Enter" && goTo(line));
  }

  // The draft remembers its revision, so that bringing it back cannot overwrite a later one unnoticed.
  const base = area.form.elements.base;
  const here = `draft ${location.pathname}`;
  const isSaved = base.value && !document.querySelector(".errornote");
  for (const key of Object.keys(sessionStorage).filter((name) => name.startsWith("draft "))) {
    if (isSaved && JSON.parse(sessionStorage[key]).text.trim() === area.value.trim()) sessionStorage.removeItem(key);
  }
  const draft = JSON.parse(sessionStorage.getItem(here));
  const offer = document.getElementById("unsaved");
  offer.hidden = !draft || draft.text === area.value;
  offer.querySelector("button").addEventListener("click", () => {
    [area.value, base.value, offer.hidden] = [draft.text, draft.base, true];
    numberLines();
  });
  area.addEventListener("input", () => sessionStorage.setItem(here, JSON.stringify({ text: area.value, base: base.value })));
});
