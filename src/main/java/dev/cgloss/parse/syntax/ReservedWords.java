package dev.cgloss.parse.syntax;

import dev.cgloss.source.Standard;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.cdt.core.parser.Keywords;
import org.eclipse.cdt.core.parser.util.CharArrayIntMap;

/** The keywords of each standard. */
public final class ReservedWords {
    /** Ordinary words that became keywords after the first standard, and so may be names in older code. */
    static final Map<String, Standard> LATE_IN_C = since(
            Map.of(
                    Standard.C99, "inline restrict",
                    Standard.C23,
                            "alignas alignof bool constexpr false nullptr static_assert thread_local true typeof typeof_unqual"));

    static final Map<String, Standard> LATE_IN_CPP = since(Map.of(
            Standard.CPP11,
                    "alignas alignof char16_t char32_t constexpr decltype noexcept nullptr static_assert thread_local",
            Standard.CPP20, "co_await co_return co_yield concept consteval constinit requires"));

    private static final Map<String, Standard> OTHERS = since(Map.of(
            Standard.C99, "_Bool _Complex _Imaginary",
            Standard.C11, "_Alignas _Alignof _Atomic _Generic _Noreturn _Static_assert _Thread_local",
            Standard.C23, "_BitInt",
            Standard.CPP20, "char8_t"));
    private static final String FUNDAMENTAL_TYPES =
            "void bool _Bool char char8_t char16_t char32_t wchar_t short int long float double signed unsigned";
    private static final Set<String> OPERATOR_NAMES =
            Set.of("and", "and_eq", "bitand", "bitor", "compl", "not", "not_eq", "or", "or_eq", "xor", "xor_eq");
    private static final CharArrayIntMap IN_C = new CharArrayIntMap(64, -1);
    private static final CharArrayIntMap IN_CPP = new CharArrayIntMap(128, -1);

    static {
        Keywords.addKeywordsC(IN_C);
        Keywords.addKeywordsCpp(IN_CPP);
    }

    private ReservedWords() {}

    /** The keywords that name a fundamental type in either language, and the given words. */
    public static String[] typeWordsAnd(String... others) {
        return Stream.concat(Arrays.stream(FUNDAMENTAL_TYPES.split(" ")), Arrays.stream(others))
                .toArray(String[]::new);
    }

    public static boolean isKeyword(String word, Standard standard) {
        Standard since = (standard.isCpp() ? LATE_IN_CPP : LATE_IN_C).getOrDefault(word, OTHERS.get(word));
        return since != null
                ? standard.atLeast(since)
                : (standard.isCpp() ? IN_CPP : IN_C).containsKey(word.toCharArray()) && !word.startsWith("_");
    }

    /** C++'s {@code and}, {@code not} and the like, which are operators even to the preprocessor. */
    public static boolean isOperatorName(String word, Standard standard) {
        return standard.isCpp() && OPERATOR_NAMES.contains(word);
    }

    private static Map<String, Standard> since(Map<Standard, String> words) {
        Map<String, Standard> since = new HashMap<>();
        words.forEach((standard, list) -> Arrays.stream(list.split(" ")).forEach(word -> since.put(word, standard)));
        return since;
    }
}
