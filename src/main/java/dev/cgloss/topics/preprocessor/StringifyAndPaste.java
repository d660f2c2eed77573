package dev.cgloss.topics.preprocessor;

import dev.cgloss.semantics.Macro;
import dev.cgloss.semantics.MacroUse;
import dev.cgloss.semantics.Macros;
import dev.cgloss.semantics.Pasting;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.SourceToken;
import dev.cgloss.semantics.TokenRun;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Finds the operators {@code #} and {@code ##}, and what they make of each use's arguments. */
final class StringifyAndPaste implements Matcher {

    @Override
    public void subscribe(Subscriptions on) {
        MacroSubscriptions macros = new MacroSubscriptions(on);
        macros.definition(this::definition);
        macros.use(this::use);
    }

    private void definition(Macro macro, Semantics semantics, Findings findings) {
        TokenRun body = macro.body();
        for (int at = 0; at < body.size(); at++) {
            int first = at;
            String variant = null;
            if (body.at(at).isHash() && macro.form() != Macro.Form.OBJECT) {
                boolean valid =
                        macro.parameterAt(at + 1) >= 0 || body.at(at + 1).is("__VA_OPT__");
                variant = valid ? "stringify" : "no-parameter";
            } else if (macro.dropsCommaAt(at)) {
                variant = "comma";
            } else if (body.at(at).isDoubleHash()) {
                first = Math.max(0, at - 1);
                while (body.at(at + 2).isDoubleHash()) {
                    at += 2;
                }
                variant = body.at(first).isDoubleHash() || at == body.size() - 1 ? "at-end" : "paste";
            }
            if (variant == null
                    || (macro.origin() == Macro.Origin.SKIPPED
                            && List.of("no-parameter", "at-end").contains(variant))) {
                continue;
            }
            List<SourceToken> operation = body.tokens().subList(first, Math.min(body.size(), at + 2));
            findings.report(
                            variant,
                            macro.markOr(
                                    SourceToken.spanOf(operation),
                                    semantics.paste().lines()))
                    .with("macro", macro.name().text())
                    .with("operation", SourceToken.spell(operation))
                    .with("operand", body.at(at + 1).text());
        }
    }

    private void use(MacroUse use, Semantics semantics, Findings findings) {
        Macro macro = use.macro();
        if (macro.form() == Macro.Form.OBJECT || !use.hasRightCount()) {
            return;
        }
        TokenRun body = macro.body();
        // The parentheses of __VA_OPT__ are not there when the pasting is done.
        List<Pasting.Joint> joints =
                body.tokens().stream().anyMatch(token -> token.is("__VA_OPT__")) ? List.of() : Pasting.jointsOf(use);
        Optional<Pasting.Joint> failed =
                joints.stream().filter(Pasting.Joint::fails).findFirst();
        if (failed.isPresent()) {
            findings.report("not-a-token", use.span())
                    .with("macro", macro.name().text())
                    .with("left", failed.get().left().text())
                    .with("right", failed.get().right().text());
            return;
        }
        Set<String> made = new LinkedHashSet<>();
        joints.forEach(joint -> made.add(joint.text()));
        String unexpanded = null;
        for (int at = 0; at < body.size(); at++) {
            int parameter = macro.parameterAt(at);
            if (parameter >= 0 && macro.takesAsWritten(at)) {
                List<SourceToken> argument = use.argumentFor(parameter);
                if (body.at(at - 1).isHash()) {
                    made.add(Pasting.stringify(argument));
                }
                if (argument.size() == 1 && isObjectMacro(argument.get(0), semantics)) {
                    unexpanded = argument.get(0).text();
                }
            }
        }
        if (!made.isEmpty()) {
            findings.report(unexpanded == null ? "use" : "unexpanded", use.span())
                    .with("use", SourceToken.spell(use.tokens()))
                    .with("argument", Objects.requireNonNullElse(unexpanded, ""))
                    .withList("made", List.copyOf(made));
        }
    }

    private boolean isObjectMacro(SourceToken token, Semantics semantics) {
        return token.is("__LINE__", "__COUNTER__", "__FILE__")
                || Macros.of(semantics)
                        .inForce(token.text(), token.span().start())
                        .filter(macro -> macro.form() == Macro.Form.OBJECT && macro.origin() == Macro.Origin.PASTE)
                        .isPresent();
    }
}
