import { showDone, showRefusal } from "./banners.js";
import { byId, closest, parse } from "./dom.js";
import { postJson, request } from "./server.js";

const box = byId("link", HTMLElement);

/** @param {object} fields */
export async function share(fields) {
  const button = byId("share", HTMLButtonElement);
  button.disabled = true;
  try {
    box.replaceChildren(...parse(await postJson("/live/link", fields)).body.children);
  } finally {
    button.disabled = false;
  }
  showRefusal(null);
  byId("copy-link", HTMLElement).focus();
}

/** @param {HTMLButtonElement} button carries the link's id and its token */
export async function deleteLink(button) {
  await request(`/api/v1/snippets/${button.dataset.id}`, {
    method: "DELETE",
    headers: { Authorization: `Bearer ${button.value}` },
  });
  box.replaceChildren();
  showDone("Deleted the link.");
}

box.addEventListener("click", async (event) => {
  const button = closest(event.target, "#copy-link");
  if (!button) return;
  const link = byId("shared-url", HTMLAnchorElement);
  try {
    await navigator.clipboard.writeText(link.href);
    button.textContent = "Copied";
  } catch {
    // A page served over plain HTTP has no clipboard.
    getSelection()?.selectAllChildren(link);
    button.textContent = "Selected: copy it now";
  }
});
