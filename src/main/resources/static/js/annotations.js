// Draws the server's marks, unread stretches and compiler messages into the editor. They follow the text as it is
// edited, until the next explanation replaces them.
import { StateEffect, StateField } from "/vendor/@codemirror/state.js";
import { Decoration, EditorView, WidgetType } from "/vendor/@codemirror/view.js";

/**
 * @typedef {{from: number, to: number, number: number, topic: string, kind: string}} Mark
 * @typedef {{from: number, to: number, reason: string}} Stretch
 * @typedef {{line: number, severity: string, text: string}} Message
 * @typedef {{marks: Mark[], unread: Stretch[], messages: Message[]}} Annotations
 */

/** An element that the editor keeps for as long as its attributes and text stay the same. */
class ElementWidget extends WidgetType {
  /**
   * @param {string} tag
   * @param {Record<string, string>} attributes
   * @param {string} text
   */
  constructor(tag, attributes, text) {
    super();
    this.tag = tag;
    this.attributes = attributes;
    this.text = text;
  }

  /** @param {ElementWidget} other */
  eq(other) {
    return this.text === other.text && JSON.stringify(this.attributes) === JSON.stringify(other.attributes);
  }

  toDOM() {
    const element = document.createElement(this.tag);
    for (const [name, value] of Object.entries(this.attributes)) element.setAttribute(name, value);
    element.textContent = this.text;
    return element;
  }
}

/** @param {Mark} mark */
function drawMark({ from, to, number, topic, kind }) {
  const card = { "data-card": String(number) };
  const badge = new ElementWidget(
    "a",
    {
      ...card,
      class: `badge is-${kind}`,
      href: `#card-${topic}`,
      tabindex: "0",
      "data-number": String(number),
      "aria-label": `Card ${number}, ${kind}`,
    },
    "",
  );
  const underline = Decoration.mark({ class: `mark is-${kind}`, attributes: card });
  return [...(from < to ? [underline.range(from, to)] : []), Decoration.widget({ widget: badge, side: 1 }).range(to)];
}

/** @param {Stretch} stretch */
function drawUnread({ from, to, reason }) {
  return Decoration.mark({ class: "unread", attributes: { title: reason } }).range(from, to);
}

/**
 * @param {Message} message
 * @param {import("/vendor/@codemirror/state.js").Text} doc
 */
function drawMessage({ line, severity, text }, doc) {
  const widget = new ElementWidget("div", { class: "compiler-message" }, `${severity}: ${text}`);
  return Decoration.widget({ widget, block: true, side: 1 }).range(doc.line(line).to);
}

/** @type {import("/vendor/@codemirror/state.js").StateEffectType<Annotations>} */
export const annotate = StateEffect.define();

export const annotations = StateField.define({
  create: () => Decoration.none,
  update(drawn, transaction) {
    const fresh = transaction.effects.find((effect) => effect.is(annotate));
    if (!fresh) return drawn.map(transaction.changes);
    /** @type {Annotations} */
    const { marks, unread, messages } = fresh.value;
    const boxes = messages.map((message) => drawMessage(message, transaction.newDoc));
    return Decoration.set([...marks.flatMap(drawMark), ...unread.map(drawUnread), ...boxes], true);
  },
  provide: (field) => EditorView.decorations.from(field),
});
