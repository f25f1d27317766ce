// Marks the roles that the user has changed, until the file is read again.
"use strict";
document.addEventListener("DOMContentLoaded", () => {
  const grid = document.getElementById("file-grid");
  grid.addEventListener("input", ({ target }) => {
    target.classList.add("corrected");
    grid.querySelector(".pending").hidden = false;
  });
  // Enter in a field of the grid must not press the form's first button, which may be the one that saves.
  grid.addEventListener("keydown", (event) => {
    if (event.key !== "Enter" || !event.target.matches("input")) return;
    event.preventDefault();
    grid.querySelector(".again").click();
  });
});
