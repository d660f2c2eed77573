package dev.cgloss.topics.preprocessor;

import dev.cgloss.semantics.Macro;
import dev.cgloss.semantics.MacroOrigins;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.SourceToken;
import dev.cgloss.semantics.SourceTokens;
import dev.cgloss.source.Span;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Match;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.cdt.core.dom.ast.IASTName;

/** Finds the declaration of a name that is reserved for the compiler and its library in every scope. */
final class ReservedIdentifier implements Matcher {
    /** Macros that the implementation asks the program to define. */
    private static final List<String> SWITCH_STARTS = List.of(
            "__STDC_",
            "_CRT_",
            "_SCL_",
            "_GLIBCXX_",
            "_LIBCPP_",
            "_WIN32_",
            "_WINSOCK_",
            "_SILENCE_",
            "_XOPEN_",
            "_POSIX_");

    private static final Set<String> SWITCHES = Set.of(
            "_USE_MATH_DEFINES", "_FILE_OFFSET_BITS", "_TIME_BITS", "_REENTRANT", "_THREAD_SAFE", "_UNICODE", "_DEBUG");

    @Override
    public void subscribe(Subscriptions on) {
        on.node(IASTName.class, this::name);
        new MacroSubscriptions(on).definition(this::macro);
    }

    private void name(IASTName name, Semantics semantics, Findings findings) {
        String text = name.toString();
        variantFor(text, semantics)
                .filter(variant -> text.chars().allMatch(Character::isJavaIdentifierPart)
                        && !semantics.paste().isSynthetic(name)
                        && name.isDeclaration()
                        && MacroOrigins.of(semantics).isTyped(name))
                .ifPresent(variant -> semantics
                        .paste()
                        .spanOf(name)
                        .ifPresent(span -> report(variant, text, span, name.isDefinition(), semantics, findings)));
    }

    private void macro(Macro macro, Semantics semantics, Findings findings) {
        String text = macro.name().text();
        if (!text.endsWith("_SOURCE")
                && !SWITCHES.contains(text)
                && SWITCH_STARTS.stream().noneMatch(text::startsWith)) {
            variantFor(text, semantics)
                    .ifPresent(variant -> report(variant, text, macro.name().span(), true, semantics, findings));
        }
    }

    private Optional<String> variantFor(String name, Semantics semantics) {
        if (name.startsWith("__")) {
            return Optional.of("double-underscore");
        } else if (name.length() > 1 && name.charAt(0) == '_' && name.charAt(1) >= 'A' && name.charAt(1) <= 'Z') {
            return Optional.of("capital");
        }
        return semantics.isCpp() && name.contains("__") ? Optional.of("inner") : Optional.empty();
    }

    private void report(String variant, String name, Span at, boolean defines, Semantics semantics, Findings findings) {
        Match match = findings.report(variant, at).with("name", name);
        SourceTokens tokens = SourceTokens.of(semantics);
        List<SourceToken> places = tokens.occurrencesOf(name);
        // Renaming is offered once, at the definition or at the #define after an include guard's test.
        boolean isFirst =
                places.stream().limit(2).anyMatch(place -> place.span().equals(at));
        String plain =
                Arrays.stream(name.split("_+")).filter(word -> !word.isEmpty()).collect(Collectors.joining("_"));
        if (!defines || !isFirst || plain.isEmpty() || !Character.isLetter(plain.charAt(0))) {
            return;
        }
        // A trailing underscore keeps clear of keywords and of the library's lower-case names.
        String renamed = Character.isLowerCase(plain.charAt(0)) && name.startsWith("_") ? plain + "_" : plain;
        if (tokens.occurrencesOf(renamed).isEmpty()) {
            match.with("renamed", renamed)
                    .fix("rename", edits -> places.forEach(place -> edits.replace(place.span(), renamed)));
        }
    }
}
