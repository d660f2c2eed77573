package dev.cgloss.parse.detect;

import dev.cgloss.parse.cleanup.CodeMask;
import dev.cgloss.source.Language;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What the words of a paste say about its language, before it is parsed.
 *
 * @param decisive whether the paste uses something that the other language lacks
 */
public record LanguageEvidence(Language language, boolean decisive) {
    private static final String NAME = "[A-Za-z_]\\w*+";
    private static final Pattern CPP_ONLY = anyOf(
            "#\\s*+include\\s*+(?:<[\\w/]++>|[<\"][\\w/.-]+\\.h(?:pp|h|xx)[>\"])",
            "(?<!\\[\\[)\\b(?!gnu::|clang::)" + NAME + "::[A-Za-z_~*]",
            "\\bclass\\s++" + NAME + "(?:\\s++" + NAME + ")?\\s*+[{:;]",
            "\\bnamespace\\s*+(?:\\{|\\s" + NAME + ")|\\bnamespace\\s++" + NAME,
            "\\btemplate\\s*+<",
            "\\busing\\s++" + NAME,
            "\\b(?:public|private|protected)(?:\\s++slots)?\\s*+:",
            "\\b(?:virtual|friend|explicit|mutable|consteval|constinit|concept|typename|co_return|co_await|co_yield)\\s++[A-Za-z_~]",
            "\\boperator\\s*+(?:\\(\\s*+\\)|\\[\\s*+\\]|[-+*/%^&|~!=<>]{1,3})\\s*+\\(",
            "\\b(?:new|delete|throw)[ \\t]++[A-Za-z_]|\\bdelete\\s*+\\[\\s*+\\]",
            "\\)\\s*+=\\s*+(?:delete|default)\\b",
            "\\b(?:static|dynamic|const|reinterpret)_cast\\s*+<",
            "\\btry\\s*+\\{|\\bnoexcept\\b|\\b(?:decltype|typeid)\\s*+\\(",
            "\\b(?:cout|cerr)\\s*+<<|\\bcin\\s*+>>",
            "\\benum\\s++(?:class|struct)\\b|\\bextern\\s*+\"",
            "\\)\\s*+(?:const\\s*+\\{|(?:const\\s++)?override\\b)",
            "\\b(?:vector|map|unordered_map|set|list|pair|array|unique_ptr|shared_ptr|make_unique|make_shared|optional)<[\\w :,*<]++>",
            "\\.(?:push_back|emplace_back|c_str|substr)\\s*+\\(|\\.(?:size|begin|length)\\s*+\\(\\s*+\\)",
            "\\b(?:int|char|double|float|long|bool|auto)\\s*+&",
            "\\bimport\\s++std\\b|\\bSerial\\.\\w|\\bQ_OBJECT\\b");
    private static final Pattern C_ONLY = anyOf(
            "\\b(?:_Generic|_Bool|_Static_assert|_Noreturn|_Thread_local|_Alignas|_Alignof|_BitInt|typeof_unqual)\\b",
            "\\*\\s*+restrict\\b|\\[\\s*+static\\b",
            "#\\s*+include\\s*+<(?:stdbit|stdckdint|stdnoreturn|threads)\\.h>");
    /** These are in C23 too, or in C with a header or a typedef that a fragment may leave out. */
    private static final Pattern USUALLY_CPP = anyOf(
            "\\b(?:nullptr|constexpr|static_assert|alignas|alignof|thread_local|char16_t|char32_t|char8_t)\\b",
            "\\bauto\\s*+\\*?\\s*+" + NAME + "\\s*+[=(]",
            "\\bthis\\s*+->|\\*this\\b|\\bstring\\s++" + NAME + "|\\[\\[");

    /** The weakest sign of C++, which even a slight habit of C outweighs. */
    private static final Pattern BOOLEANS = Pattern.compile("\\b(?:bool|true|false)\\b");

    private static final Pattern SLIGHTLY_C =
            anyOf("\\bstruct\\s++" + NAME + "\\s*+\\*", "\\b(?:[mc]alloc|realloc|free|qsort)\\s*+\\(");

    private static final Pattern USUALLY_C = anyOf(
            "#\\s*+include\\s*+<(?:std\\w++|string|assert|math|ctype|unistd|uchar|cs50)\\.h>",
            "\\btypedef\\s++(?:struct|enum|int|char)\\b|=\\s*+[mc]alloc\\s*+\\(|\\(\\s*+void\\s*+\\)\\s*+\\{",
            "#\\s*+define\\s++(?:true|bool)\\b|\\b(?:printf|scanf)\\s*+\\(");
    private static final Pattern SAID_C = Pattern.compile("(?m)^[ \\t>]*+```c\\s|\\w\\.c[:(]\\d");
    private static final Pattern SAID_CPP =
            Pattern.compile("(?m)^[ \\t>]*+```c(?:pp|\\+\\+)|\\w\\.c(?:pp|c|xx)[:(]\\d");
    private static final Pattern CONDITIONAL = Pattern.compile("\\s*+#\\s*+(if|el|endif)(.*)");

    private static Pattern anyOf(String... signs) {
        return Pattern.compile(String.join("|", signs));
    }

    /**
     * Weighs the signs of both languages.
     *
     * @param paste as it was pasted, since a fence or a compiler's message may name the language
     * @param cleaned with all but the code set aside
     */
    public static LanguageEvidence in(String paste, String cleaned) {
        String code = withoutGuardedCode(new CodeMask(cleaned).code());
        if (CPP_ONLY.matcher(code).find()) {
            return new LanguageEvidence(Language.CPP, true);
        }
        if (C_ONLY.matcher(code).find()) {
            return new LanguageEvidence(Language.C, true);
        }
        boolean hasCppWords = USUALLY_CPP.matcher(code).find()
                || (BOOLEANS.matcher(code).find() && !SLIGHTLY_C.matcher(code).find());
        boolean leansToCpp = !SAID_C.matcher(paste).find()
                && (SAID_CPP.matcher(paste).find()
                        || (hasCppWords && !USUALLY_C.matcher(code).find()));
        return new LanguageEvidence(leansToCpp ? Language.CPP : Language.C, false);
    }

    /** A C header keeps its {@code extern "C"} under {@code #ifdef __cplusplus}; that is no evidence, nor is {@code #if 0}. */
    private static String withoutGuardedCode(String code) {
        StringBuilder kept = new StringBuilder();
        int guarded = 0;
        for (String line : code.lines().toList()) {
            Matcher directive = CONDITIONAL.matcher(line);
            if (!directive.matches()) {
                kept.append(guarded == 0 ? line : "").append('\n');
            } else if (directive.group(1).equals("if")) {
                String condition = directive.group(2).strip();
                boolean isGuard =
                        condition.equals("0") || (condition.contains("__cplusplus") && !condition.startsWith("ndef"));
                guarded += guarded > 0 || isGuard ? 1 : 0;
            } else if (directive.group(1).equals("endif") || guarded == 1) {
                guarded = Math.max(0, guarded - 1);
            }
        }
        return kept.toString();
    }
}
