package dev.cgloss.topics.preprocessor;

import dev.cgloss.parse.syntax.ReservedWords;
import dev.cgloss.semantics.Macro;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.SourceToken;
import dev.cgloss.semantics.SourceTokens;
import dev.cgloss.source.Span;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import java.util.stream.Stream;

/** Finds a macro that has the name of a keyword of the standard being read. */
final class KeywordRedefined implements Matcher {

    @Override
    public void subscribe(Subscriptions on) {
        new MacroSubscriptions(on).definition(this::definition);
    }

    private void definition(Macro macro, Semantics semantics, Findings findings) {
        String name = macro.name().text();
        boolean skipped = macro.origin() == Macro.Origin.SKIPPED;
        Span mark = macro.markOr(macro.head(), semantics.paste().lines());
        if (ReservedWords.isOperatorName(name, semantics.standard())) {
            if (!skipped) {
                findings.report("operator-name", mark)
                        .with("keyword", name)
                        .fix("remove", edits -> edits.replace(macro.span(), ""));
            }
        } else if (ReservedWords.isKeyword(name, semantics.standard()) && !(skipped && testsTheLanguage(semantics))) {
            String body = SourceToken.spell(macro.body().tokens());
            boolean opens = macro.name().is("private", "protected") && body.equals("public");
            findings.report(opens ? "access" : "keyword", mark)
                    .with("keyword", name)
                    .with("body", body)
                    .withPhrase("which", macro.form() == Macro.Form.OBJECT ? "every" : "called")
                    .withPhrase("fate", body.isEmpty() ? "erased" : "replaced");
        }
    }

    /** Then the skipped branch is likely for a language or a version in which the word is free. */
    private boolean testsTheLanguage(Semantics semantics) {
        return Stream.of("__cplusplus", "__STDC_VERSION__", "__STDC__")
                .anyMatch(
                        name -> !SourceTokens.of(semantics).occurrencesOf(name).isEmpty());
    }
}
