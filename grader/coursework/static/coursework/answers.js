// htmx leaves the page alone when a request fails, so the student has to be told.

function showFailure(event) {
  const signedOut = [401, 403].includes(event.detail.xhr.status);
  // A failed poll is repeated by itself, and the attempt that it asks about is already saved.
  if (!signedOut && event.detail.elt.tagName !== "FORM") return;
  document.getElementById("signed-out").hidden = !signedOut;
  const tooLarge = event.detail.xhr.status === 413;
  document.getElementById("too-large").hidden = !tooLarge;
  document.getElementById("not-sent").hidden = signedOut || tooLarge;
}

document.addEventListener("htmx:sendError", showFailure);
document.addEventListener("htmx:responseError", showFailure);
