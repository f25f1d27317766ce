// While the student types: the reading under each field, the symbol buttons, and a draft.
// A draft is kept in this tab alone, under its student's id, and is dropped when another student comes.

const PAUSE_MS = 250;
const MAX_LENGTH = 4096; // Marking's limit. One character more is enough to be told of it.
const timers = new Map();
const ARROWS = { ArrowLeft: -1, ArrowRight: 1 };

const draftKey = (input) => `draft:${input.form.dataset.owner}:${location.pathname}:${input.name}`;

function withStorage(use) {
  try {
    return use(sessionStorage);
  } catch {
    return null; // The browser forbids storage; answering still works.
  }
}

async function showReading(input) {
  if (!input.isConnected) return;
  const text = input.value;
  const query = new URLSearchParams({ field: input.name, text: text.slice(0, MAX_LENGTH + 1) });
  const html = await fetch(`${input.form.dataset.reading}?${query}`, { headers: { "HX-Request": "true" } })
    .then((response) => (response.ok || response.status === 429 ? response.text() : ""))
    .catch(() => "");
  if (input.isConnected && input.value === text) document.getElementById(`${input.id}-echo`).innerHTML = html;
}

function noteEdit(input) {
  const key = draftKey(input);
  const isSent = input.value === input.dataset.sent;
  withStorage((storage) => (isSent ? storage.removeItem(key) : storage.setItem(key, input.value)));
  const answer = input.closest(".answer");
  const isEdited = answer.classList.contains("unreadable") ? input.value !== input.defaultValue : !isSent;
  answer.classList.toggle("edited", isEdited);
  if (isEdited) input.removeAttribute("aria-invalid");
  clearTimeout(timers.get(input.id));
  timers.set(input.id, setTimeout(showReading, PAUSE_MS, input));
}

function prepareForm() {
  const form = document.querySelector("#work form");
  if (!form) return;
  for (const bar of form.querySelectorAll(".symbols")) bar.hidden = false;
  withStorage((storage) => {
    const isForeign = (key) => key.startsWith("draft:") && !key.startsWith(`draft:${form.dataset.owner}:`);
    for (const key of Object.keys(storage).filter(isForeign)) storage.removeItem(key);
  });
  for (const input of form.querySelectorAll(".answer input")) restoreDraft(input);
}

function restoreDraft(input) {
  const draft = withStorage((storage) => storage.getItem(draftKey(input)));
  if (draft === null || input.readOnly) return;
  if (!draft || draft === input.dataset.sent) return withStorage((storage) => storage.removeItem(draftKey(input)));
  if (input.value !== draft) input.value = draft;
  if (draft !== input.defaultValue) noteEdit(input);
}

function insertSymbol(button) {
  const input = button.closest(".answer").querySelector("input");
  // Without a space, a symbol would run into the name or the index before it.
  const gap = /[\p{L}\p{N}\p{M}_']$/u.test(input.value.slice(0, input.selectionStart)) ? " " : "";
  input.setRangeText(gap + button.dataset.insert, input.selectionStart, input.selectionEnd, "end");
  input.focus();
  noteEdit(input);
}

document.addEventListener("input", ({ target }) => target.matches(".answer input") && noteEdit(target));
document.addEventListener("click", ({ target }) => {
  const button = target.closest("[data-insert]");
  if (button) insertSymbol(button);
});
// The field keeps the focus, so a phone's keyboard stays open.
document.addEventListener("mousedown", (event) => event.target.closest("[data-insert]") && event.preventDefault());
document.addEventListener("keydown", (event) => {
  if (!(event.key in ARROWS) || !event.target.matches("[data-insert]")) return;
  const buttons = [...event.target.parentElement.children];
  buttons.at((buttons.indexOf(event.target) + ARROWS[event.key]) % buttons.length).focus();
  event.preventDefault();
});
document.addEventListener("htmx:afterSwap", prepareForm);
prepareForm();
