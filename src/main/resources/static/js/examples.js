// Colours a topic page's examples as the editor would.
import { parser } from "/vendor/@lezer/cpp.js";
import { classHighlighter, highlightCode } from "/vendor/@lezer/highlight.js";

for (const listing of document.querySelectorAll(".example .listing")) {
  const lines = [...listing.children];
  const code = lines.map((line) => line.textContent).join("\n");
  for (const line of lines) line.replaceChildren();
  let current = 0;
  highlightCode(
    code,
    parser.parse(code),
    classHighlighter,
    (textContent, className) => lines[current].append(Object.assign(document.createElement("span"), { textContent, className })),
    () => current++,
  );
}
