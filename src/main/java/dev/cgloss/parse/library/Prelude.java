package dev.cgloss.parse.library;

import dev.cgloss.parse.library.Declaration.Kind;
import java.util.List;
import java.util.Map;

/** Writes declarations of the model as source text. */
final class Prelude {
    private final Model model;
    private final Selection selection;
    private final Map<String, String> replacements;
    private final StringBuilder text = new StringBuilder();
    private String namespace = "";

    Prelude(Model model, Selection selection, Map<String, String> replacements) {
        this.model = model;
        this.selection = selection;
        this.replacements = replacements;
    }

    void add(Declaration declaration) {
        enter(declaration.kind() == Kind.MACRO ? namespace : declaration.place.namespace());
        line(declaration);
        if (declaration.opensClass()) {
            declaration.members.stream().filter(selection::contains).forEach(this::line);
            text.append("};\n");
        }
    }

    void add(String inNamespace, String line) {
        enter(inNamespace);
        text.append(line).append('\n');
    }

    String text() {
        enter("");
        return text.toString();
    }

    private void line(Declaration declaration) {
        int written = 0;
        for (int i = 0; i < declaration.words.size(); i++) {
            String replacement = replacements.get(declaration.words.at(i));
            if (replacement != null) {
                text.append(declaration.text, written, declaration.words.span(i).start())
                        .append(replacement);
                written = declaration.words.span(i).end();
            }
        }
        text.append(declaration.text, written, declaration.text.length()).append('\n');
    }

    private void enter(String next) {
        if (!next.equals(namespace)) {
            text.append("}\n".repeat(parts(namespace).size()));
            for (String part : parts(next)) {
                text.append(model.isInline(part) ? "inline namespace " : "namespace ");
                text.append(replacements.getOrDefault(part, part)).append(" {\n");
            }
            namespace = next;
        }
    }

    private static List<String> parts(String namespace) {
        return namespace.isEmpty() ? List.of() : List.of(namespace.split("::", -1));
    }
}
