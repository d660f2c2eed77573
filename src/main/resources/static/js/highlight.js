// Lights one stretch of the code, for whatever the reader points at in a lens.
import { StateEffect, StateField } from "/vendor/@codemirror/state.js";
import { Decoration, EditorView } from "/vendor/@codemirror/view.js";

/** @type {import("/vendor/@codemirror/state.js").StateEffectType<{from: number, to: number}>} */
export const setHighlight = StateEffect.define();

export const highlight = StateField.define({
  create: () => Decoration.none,
  update(drawn, transaction) {
    const span = transaction.effects.find((effect) => effect.is(setHighlight))?.value;
    if (!span) return transaction.docChanged ? Decoration.none : drawn;
    const fits = span.from < span.to && span.to <= transaction.newDoc.length;
    return fits ? Decoration.set(Decoration.mark({ class: "shown-span" }).range(span.from, span.to)) : Decoration.none;
  },
  provide: (field) => EditorView.decorations.from(field),
});
