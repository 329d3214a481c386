// The pages work without this. The server keeps nothing, so it asks before a page that holds work is left.
const form = document.getElementById("page");
let holdsWork = form.dataset.holdsWork === "yes";
form.addEventListener("input", () => { holdsWork = true; });
form.addEventListener("submit", () => { holdsWork = false; });
addEventListener("beforeunload", (event) => { if (holdsWork) event.preventDefault(); });
