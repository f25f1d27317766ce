// Keeps typed input from being lost to another form or a link on the same page.
//
// A side form, such as one that prints, has target="_blank", so that without scripts it leaves the page as it is.
// Here it gets the new tab only if something is typed. Leaving a form marked data-guarded needs confirming.

let sentForm = null;

function isEdited(field) {
  if (field.type === "hidden" || field.readOnly) return false;
  if (field.type === "checkbox" || field.type === "radio") return field.checked !== field.defaultChecked;
  if (field.tagName === "SELECT") {
    const options = [...field.options];
    if (!field.multiple && !options.some((option) => option.defaultSelected)) return field.selectedIndex > 0;
    return options.some((option) => option.selected !== option.defaultSelected);
  }
  return field.matches("input, textarea") && field.value !== field.defaultValue;
}

// The server marks a form that it has sent back unsaved.
const isUnsaved = (form) => form.matches("[data-unsaved], :has(.errornote)") || [...form.elements].some(isEdited);

document.addEventListener("submit", ({ target: form }) => {
  sentForm = form;
  if (!form.hasAttribute("target")) return;
  const others = [...document.forms].filter((other) => other !== form);
  form.target = others.some(isUnsaved) ? "_blank" : "_self";
});
document.addEventListener("input", () => (sentForm = null));
window.addEventListener("beforeunload", (event) => {
  const guarded = [...document.querySelectorAll("form[data-guarded]")];
  if (guarded.some((form) => form !== sentForm && isUnsaved(form))) event.preventDefault();
});
