// Typesets a question while it is typed.
document.addEventListener("DOMContentLoaded", () => {
  const preview = document.getElementById("question-preview");
  const form = preview?.closest("form");
  if (!form?.querySelector("textarea")) return;
  let timer;
  let latest = 0;

  async function refresh() {
    const request = ++latest;
    const response = await fetch(preview.dataset.address, { method: "POST", body: new FormData(form) }).catch(() => null);
    if (!response?.ok || response.redirected) return;
    const html = await response.text();
    if (request === latest) preview.innerHTML = html;
  }

  form.addEventListener("input", () => {
    clearTimeout(timer);
    timer = setTimeout(refresh, 300);
  });
  if (form.querySelector(".errorlist")) refresh();
});
