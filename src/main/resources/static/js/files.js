import { byId } from "./dom.js";

/**
 * Reports each file that is picked, or dropped anywhere on the page.
 *
 * @param {(file: File) => void} onFile
 */
export function watchForFiles(onFile) {
  const picker = byId("file", HTMLInputElement);
  const pane = byId("code-pane", HTMLElement);

  picker.addEventListener("change", () => {
    const file = picker.files?.[0];
    if (file) onFile(file);
    picker.value = "";
  });

  // Captured, or the editor would read the file itself, as UTF-8 whatever it is.
  for (const type of /** @type {const} */ (["dragover", "dragleave", "drop"])) {
    document.addEventListener(
      type,
      (event) => {
        if (!event.dataTransfer?.types.includes("Files")) return;
        event.preventDefault();
        event.stopPropagation();
        pane.classList.toggle("dropping", type === "dragover");
        const file = event.dataTransfer.files[0];
        if (type === "drop" && file) onFile(file);
      },
      { capture: true },
    );
  }
}
