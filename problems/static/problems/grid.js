// Adds and removes the rows of a variant table, and moves between them as a spreadsheet does.
"use strict";
document.addEventListener("DOMContentLoaded", () => {
  const form = document.getElementById("grid");
  const table = document.getElementById("variants");
  if (!table) return;
  const body = table.querySelector("tbody");
  const headings = [...table.querySelectorAll("thead th")].map((heading) => heading.textContent);
  for (const button of form.querySelectorAll("button")) button.hidden = false;
  for (const input of body.querySelectorAll("input")) input.ariaLabel = headings[input.parentNode.cellIndex];
  const blank = body.lastElementChild.cloneNode(true);
  const addRow = () => body.appendChild(blank.cloneNode(true));

  form.addEventListener("click", ({ target }) => {
    if (target.matches(".remove")) target.closest("tr").remove();
    if (target.matches(".add")) addRow().querySelector("input").focus();
  });
  body.addEventListener("keydown", (event) => {
    if (!event.target.matches("input") || !["Enter", "ArrowDown", "ArrowUp"].includes(event.key)) return;
    event.preventDefault();
    const row = event.target.closest("tr");
    const next = event.key === "ArrowUp" ? row.previousElementSibling : row.nextElementSibling;
    next?.cells[event.target.parentNode.cellIndex].querySelector("input").select();
  });
  // The server takes only so many fields in one request, and a table may have thousands of cells.
  form.addEventListener("formdata", ({ formData }) => {
    formData.set("cells", JSON.stringify(formData.getAll("cell")));
    formData.delete("cell");
  });
});
