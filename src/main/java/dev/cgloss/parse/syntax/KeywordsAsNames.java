package dev.cgloss.parse.syntax;

import dev.cgloss.source.Standard;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.cdt.core.parser.IToken;

/** Lets a paste declare a word that was not always a keyword. No later rule then sees the word. */
final class KeywordsAsNames implements Rule {
    private static final Map<String, Standard> IN_C = since(
            Map.of(
                    Standard.C99, "inline restrict",
                    Standard.C23,
                            "alignas alignof bool constexpr false nullptr static_assert thread_local true typeof typeof_unqual"));
    private static final Map<String, Standard> IN_CPP = since(Map.of(
            Standard.CPP11,
                    "alignas alignof char16_t char32_t constexpr decltype noexcept nullptr static_assert thread_local",
            Standard.CPP20, "co_await co_return co_yield concept consteval constinit requires"));

    private static Map<String, Standard> since(Map<Standard, String> words) {
        Map<String, Standard> since = new HashMap<>();
        words.forEach((standard, list) -> Arrays.stream(list.split(" ")).forEach(word -> since.put(word, standard)));
        return since;
    }

    @Override
    public Set<String> triggers() {
        return Stream.concat(IN_C.keySet().stream(), IN_CPP.keySet().stream()).collect(Collectors.toSet());
    }

    @Override
    public void apply(Code code, int at, Rewrite rewrite) {
        Standard since = (rewrite.standard().isCpp() ? IN_CPP : IN_C).get(code.image(at));
        if (since == null) {
            return;
        }
        boolean reserved = rewrite.standard().atLeast(since);
        if ((!reserved || code.isIdentifier(at)) && rewrite.vocabulary().isOwnName(code.image(at))) {
            rewrite.retype(at, IToken.tIDENTIFIER);
            if (reserved) {
                rewrite.note(Construct.KEYWORD_AS_NAME, at, at);
            }
        }
    }
}
