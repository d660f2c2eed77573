// The two lines under the editor: why something was refused, and what was just done.
import { byId } from "./dom.js";

const refusal = byId("refusal", HTMLElement);
const done = byId("done", HTMLElement);

/** @param {string | null} message null takes the line away */
export function showRefusal(message) {
  refusal.textContent = message;
  refusal.hidden = message === null;
}

/**
 * @param {string | null} message null takes the line away
 * @param {{undoable?: boolean}} [options]
 */
export function showDone(message, { undoable = false } = {}) {
  byId("done-text", HTMLElement).textContent = message;
  byId("undo", HTMLElement).hidden = !undoable;
  done.hidden = message === null;
}

/**
 * Runs something that the reader asked for, and tells them if it fails.
 *
 * @param {() => Promise<void>} action
 */
export async function attempt(action) {
  try {
    await action();
  } catch (failure) {
    showRefusal(failure instanceof Error ? failure.message : String(failure));
  }
}
