// The main page. Each of the form's buttons also works without this script, as a post to the server.
import { attempt, showDone, showRefusal } from "./banners.js";
import { byId, closest, parse } from "./dom.js";
import { Editor } from "./editor.js";
import { watchForFiles } from "./files.js";
import { deleteLink, share } from "./links.js";
import { LiveExplanation } from "./live.js";
import { Panel } from "./panel.js";
import { request } from "./server.js";
import { linkMarksAndCards } from "./spotlight.js";
import { linkStepsAndCode } from "./steps.js";

const form = byId("workbench", HTMLFormElement);
const textarea = byId("code", HTMLTextAreaElement);
const standard = byId("standard", HTMLSelectElement);
const target = byId("target", HTMLSelectElement);
const samples = [...document.querySelectorAll(".samples a")];

const panel = new Panel(byId("explanation", HTMLElement));
const editor = new Editor(textarea, standard, onEdit);
const live = new LiveExplanation(fields, showExplanation, showFailure, isAsServed());

function fields() {
  return { code: editor.code, standard: standard.value, target: target.value };
}

/** After Back or a reload the browser may have put other values into the form than those the server explained. */
function isAsServed() {
  const picked = [standard, target].every((picker) => {
    const served = [...picker.options].find((option) => option.defaultSelected) ?? picker.options[0];
    return picker.value === served.value;
  });
  return picked && textarea.value === textarea.defaultValue;
}

function onEdit() {
  showDone(null);
  for (const sample of samples) sample.removeAttribute("aria-current");
  live.afterEdit();
}

function annotateEditor() {
  editor.annotate(panel.annotations);
  editor.gloss(panel.glosses);
}

/** @param {string} html */
function showExplanation(html) {
  panel.show(html);
  annotateEditor();
  showRefusal(null);
}

/** @param {Error} refusal */
function showFailure(refusal) {
  panel.markOutdated();
  showRefusal(refusal.message);
}

/** @param {string} key */
async function applyFix(key) {
  // A fix's offsets hold only for the code that was explained.
  await live.now();
  if (!live.isCurrent) return;
  const offer = panel.fix(key)?.dataset;
  if (!offer?.changes) {
    throw new Error("The code has changed since that fix was offered, so it was not applied. Look at the cards again.");
  }
  editor.change(JSON.parse(offer.changes), offer.standard);
  showDone("Applied the fix.", { undoable: true });
  byId("undo", HTMLElement).focus({ preventScroll: true });
  await live.now();
}

/**
 * @param {string} code
 * @param {string} name
 * @param {string} [readAs]
 */
function open(code, name, readAs) {
  editor.replace(code, readAs);
  panel.startOver();
  showDone(`Opened “${name}”.`, { undoable: true });
  return live.now();
}

/** @param {HTMLButtonElement} button */
async function press(button) {
  if (button.id === "share") return share({ ...fields(), title: byId("title", HTMLInputElement).value });
  if (button.id === "delete-link") return deleteLink(button);
  if (button.name === "apply") return applyFix(button.value);
  if (button.name === "switchTo") standard.value = button.value;
  if (button.name === "undo") editor.undo();
  return live.now();
}

form.addEventListener("submit", (event) => {
  event.preventDefault();
  const button = event.submitter;
  if (button instanceof HTMLButtonElement) attempt(() => press(button));
});

form.addEventListener("click", (event) => {
  const link = closest(event.target, "a.badge, a.line-link");
  if (!(link instanceof HTMLAnchorElement)) return;
  event.preventDefault();
  if (link.dataset.line) editor.selectLine(Number(link.dataset.line));
  else panel.reveal(link.hash.slice(1));
});

// A card's mark lights up along with it, which is of use only if the mark is in view.
form.addEventListener("click", (event) => {
  const card = closest(event.target, ".card");
  if (card && !closest(event.target, "a, button")) editor.scrollToLine(Number(card.dataset.firstLine));
});

for (const picker of [standard, target]) picker.addEventListener("change", () => live.now());

for (const sample of samples) {
  sample.addEventListener("click", (event) => {
    if (event instanceof MouseEvent && (event.ctrlKey || event.metaKey || event.shiftKey)) return;
    event.preventDefault();
    attempt(async () => {
      const page = parse(await request(sample.getAttribute("href") ?? "/"));
      const opened = open(byId("code", HTMLTextAreaElement, page).value, sample.textContent, "auto");
      sample.setAttribute("aria-current", "true");
      await opened;
    });
  });
}

watchForFiles((file) =>
  attempt(async () => {
    const { code } = JSON.parse(await request("/live/file", { method: "POST", body: file }));
    await open(code, file.name);
  }),
);

// A browser may restore the form's fields only after this script has run.
addEventListener("pageshow", () => {
  if (textarea.value !== editor.code) editor.replace(textarea.value);
  live.now();
});

linkMarksAndCards(form);
linkStepsAndCode(byId("explanation", HTMLElement), editor);
form.classList.add("scripted");
for (const standIn of document.querySelectorAll("#source .listing, #source > label")) standIn.remove();
if (live.isCurrent) annotateEditor();
