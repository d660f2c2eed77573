// Lights a card and its marks together. It writes a style rule, because the editor undoes changes to its elements.
import { closest } from "./dom.js";

/** @param {HTMLElement} workbench */
export function linkMarksAndCards(workbench) {
  const sheet = new CSSStyleSheet();
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];

  /** @param {EventTarget | null} target */
  function light(target) {
    const number = closest(target, "[data-card]")?.dataset.card;
    sheet.replaceSync(number ? `[data-card="${Number(number)}"] { --lit: 1; }` : "");
  }

  workbench.addEventListener("pointerover", (event) => light(event.target));
  workbench.addEventListener("pointerleave", () => light(document.activeElement));
  workbench.addEventListener("focusin", (event) => light(event.target));
  workbench.addEventListener("focusout", () => light(null));
}
