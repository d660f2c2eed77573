// Narrows the topic index while the reader types, by asking the server for the same page that the form would.
import { byId, parse } from "./dom.js";
import { request } from "./server.js";

const PAUSE_MS = 120;
const query = byId("query", HTMLInputElement);
let timer = 0;

async function search() {
  const asked = query.value;
  const url = `/topics?${new URLSearchParams({ q: asked })}`;
  // If this fails, the Search button still works and shows why.
  const html = await request(url).catch(() => null);
  if (html === null || asked !== query.value) return;
  byId("results", HTMLElement).replaceWith(byId("results", HTMLElement, parse(html)));
  history.replaceState(null, "", url);
}

query.addEventListener("input", () => {
  clearTimeout(timer);
  timer = setTimeout(search, PAUSE_MS);
});
