// Sends the waiting form again after a pause, until its problem has been vetted.
"use strict";
document.addEventListener("DOMContentLoaded", () => {
  const form = document.getElementById("waiting");
  const timer = setTimeout(() => form.requestSubmit(), 2000);
  form.addEventListener("submit", () => clearTimeout(timer));
});
