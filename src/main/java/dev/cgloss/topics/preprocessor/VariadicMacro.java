package dev.cgloss.topics.preprocessor;

import dev.cgloss.semantics.Macro;
import dev.cgloss.semantics.MacroUse;
import dev.cgloss.semantics.Macros;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.SourceToken;
import dev.cgloss.semantics.SourceTokens;
import dev.cgloss.semantics.TokenRun;
import dev.cgloss.source.Span;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Match;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import java.util.List;

/** Finds macros with {@code ...}, and what their uses put into it. */
final class VariadicMacro implements Matcher {

    @Override
    public void subscribe(Subscriptions on) {
        MacroSubscriptions macros = new MacroSubscriptions(on);
        macros.definition(this::definition);
        macros.use(this::use);
    }

    private void definition(Macro macro, Semantics semantics, Findings findings) {
        if (!macro.isVariadic()) {
            return;
        }
        TokenRun body = macro.body();
        SourceToken rest = macro.parameters().get(macro.fixedCount());
        List<Integer> places = macro.placesOf(macro.fixedCount());
        boolean named = macro.form() == Macro.Form.NAMED_VARIADIC;
        boolean dropsComma = places.stream().anyMatch(at -> macro.dropsCommaAt(at - 1));
        boolean optional = body.tokens().stream().anyMatch(token -> token.is("__VA_OPT__"));
        String variant = named ? "named" : dropsComma ? "comma-paste" : optional ? "optional" : "definition";
        Match match = findings.report(
                        variant, macro.markOr(macro.head(), semantics.paste().lines()))
                .with("macro", macro.name().text())
                .with("rest", rest.text())
                .withPhrase("which", macro.fixedCount() == 0 ? "all" : "further")
                .withPhrase("fate", places.isEmpty() ? "dropped" : "passed");
        if (macro.fixedCount() > 0) {
            match.with("last", macro.parameters().get(macro.fixedCount() - 1).text());
        }
        if (named && Macro.mayBeVariadic(semantics.standard())) {
            match.fix("standard-name", edits -> {
                edits.replace(rest.span(), "");
                places.forEach(at -> edits.replace(body.at(at).span(), Macro.VA_ARGS));
            });
        } else if (dropsComma && !named && Macro.mayBeVariadic(semantics.standard())) {
            offerFixes(macro, match, semantics);
        }
    }

    private void use(MacroUse use, Semantics semantics, Findings findings) {
        Macro macro = use.macro();
        if (!macro.isVariadic() || macro.origin() == Macro.Origin.LIBRARY || !use.hasRightCount()) {
            return;
        }
        List<SourceToken> rest = use.argumentFor(macro.fixedCount());
        boolean strands = rest.isEmpty()
                && macro.placesOf(macro.fixedCount()).stream().anyMatch(at -> strandsComma(macro, at, semantics))
                && !isInAnotherMacro(use, semantics);
        String variant = strands ? "stray-comma" : use.arguments().size() == macro.fixedCount() ? "omitted" : "use";
        Match match = findings.report(variant, use.span())
                .with("macro", macro.name().text())
                .with("rest", macro.parameters().get(macro.fixedCount()).text())
                .with("arguments", SourceToken.spell(rest))
                .withPhrase("value", rest.isEmpty() ? "nothing" : "something");
        if (strands && Macro.mayBeVariadic(semantics.standard())) {
            offerFixes(macro, match, semantics);
        }
    }

    /** Whether the body has {@code f(…, __VA_ARGS__)} here, for an {@code f} that is not itself a macro. */
    private boolean strandsComma(Macro macro, int at, Semantics semantics) {
        TokenRun body = macro.body();
        int open = body.openerAround(at);
        if (open < 0 || !body.at(at - 1).is(",") || !body.at(at + 1).is(")")) {
            return false;
        }
        for (; open >= 0; open = body.openerAround(open)) {
            if (macro.parameterAt(open - 1) >= 0
                    || body.at(open - 2).isDoubleHash()
                    || Macros.of(semantics).mayBeMacro(body.at(open - 1))) {
                return false;
            }
        }
        return body.at(body.openerAround(at) - 1).isName();
    }

    /** An outer macro may turn the expansion into a string. */
    private boolean isInAnotherMacro(MacroUse use, Semantics semantics) {
        TokenRun code = SourceTokens.of(semantics).code();
        int open = code.openerAround(code.indexAt(use.span().start()));
        while (open >= 0 && !Macros.of(semantics).mayBeMacro(code.at(open - 1))) {
            open = code.openerAround(open);
        }
        return open >= 0;
    }

    private void offerFixes(Macro macro, Match match, Semantics semantics) {
        TokenRun body = macro.body();
        List<Integer> places = macro.placesOf(macro.fixedCount());
        if (macro.form() != Macro.Form.VARIADIC || places.size() != 1) {
            return;
        }
        int at = places.get(0);
        int comma = macro.dropsCommaAt(at - 1) ? at - 2 : at - 1;
        int last = macro.fixedCount() - 1;
        if (last >= 0 && macro.placesOf(last).equals(List.of(comma - 1)) && !macro.takesAsWritten(comma - 1)) {
            Span both = macro.parameters()
                    .get(last)
                    .span()
                    .through(macro.parameters().get(last + 1).span());
            match.with("last", macro.parameters().get(last).text())
                    .fix(
                            "absorb",
                            edits -> edits.replace(both, "...")
                                    .replace(
                                            body.at(comma - 1)
                                                    .span()
                                                    .through(body.at(at).span()),
                                            Macro.VA_ARGS));
        }
        if (semantics.isCpp()) {
            match.fix(
                    "va-opt",
                    edits -> edits.replace(
                            body.at(comma).span().through(body.at(at).span()), " __VA_OPT__(,) " + Macro.VA_ARGS));
        }
    }
}
