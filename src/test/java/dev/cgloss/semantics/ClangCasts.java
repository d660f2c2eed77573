package dev.cgloss.semantics;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cgloss.compilers.Compilers;
import dev.cgloss.source.Span;
import dev.cgloss.source.Standard;
import dev.cgloss.topics.catalog.Compiler;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Reads from clang's syntax tree what each written expression is converted to. */
final class ClangCasts {
    private static final Set<String> IMPLICIT = Set.of(
            "ImplicitCastExpr",
            "ExprWithCleanups",
            "MaterializeTemporaryExpr",
            "CXXBindTemporaryExpr",
            "CXXConstructExpr");

    /** @param category before the conversions */
    record Operand(String category, String convertedType, Span user) {}

    private final Map<Span, Operand> operands = new LinkedHashMap<>();
    private final boolean isCpp;

    private ClangCasts(boolean isCpp) {
        this.isCpp = isCpp;
    }

    /** Those in one function of an ASCII text. */
    static Map<Span, Operand> in(String code, String function, Standard standard) {
        Compilers.Result result = Compilers.check(
                Compiler.CLANG,
                standard,
                code,
                "-w",
                "-Xclang",
                "-ast-dump=json",
                "-Xclang",
                "-ast-dump-filter=" + function);
        assertThat(result.succeeded()).as("clang accepts the generated code").isTrue();
        ClangCasts casts = new ClangCasts(standard.isCpp());
        JsonMapper.shared().readerFor(JsonNode.class).<JsonNode>readValues(result.output()).readAll().stream()
                .filter(declaration -> declaration.path("name").asString("").equals(function))
                .forEach(casts::visitChildren);
        return casts.operands;
    }

    /** Without top-level qualifiers, tags, spaces and the library's names. */
    static String plain(String type, boolean isCpp) {
        String inLanguage = isCpp
                ? type
                : type.replace("wchar_t", "int")
                        .replace("char16_t", "unsigned short")
                        .replace("char32_t", "unsigned int");
        String resolved = inLanguage
                .replaceAll("\\b(struct|enum) ", "")
                .replace("_Bool", "bool")
                .replace("size_t", "unsigned long")
                .replace("ptrdiff_t", "long");
        return (resolved.contains("*") ? resolved : resolved.replaceAll("const |volatile ", "")).replace(" ", "");
    }

    private void visitChildren(JsonNode user) {
        for (JsonNode outer : user.path("inner")) {
            JsonNode written = outer;
            while ((IMPLICIT.contains(kindOf(written)) && written.has("inner")) || isConversionCall(written)) {
                written = isConversionCall(written) ? written.at("/inner/0/inner/0") : written.at("/inner/0");
            }
            if (written.has("valueCategory") && isComparable(user, outer)) {
                JsonNode type = outer.path("type");
                String converted = type.path("desugaredQualType")
                        .asString(type.path("qualType").asString());
                operands.put(
                        spanOf(written),
                        new Operand(written.path("valueCategory").asString(), plain(converted, isCpp), spanOf(user)));
            }
            visitChildren(written);
        }
    }

    /**
     * Clang hangs conversions outside parentheses, puts a cast's own work below the cast, and lets a called function decay
     * in C++ too.
     */
    private boolean isComparable(JsonNode user, JsonNode operand) {
        String kind = kindOf(user);
        boolean isCallee = kind.endsWith("CallExpr") && operand.equals(user.at("/inner/0"));
        return !kind.equals("ParenExpr")
                && !kind.endsWith("CastExpr")
                && (isCpp ? !isCallee : !isClangsOwnInC(user, operand));
    }

    /** Clang promotes a condition and a pointer's offset, and evens out the qualifiers of compared pointers. C does not. */
    private static boolean isClangsOwnInC(JsonNode user, JsonNode operand) {
        String operator = user.path("opcode").asString("");
        String cast = operand.path("castKind").asString("");
        boolean isCondition = Set.of("&&", "||").contains(operator)
                || (kindOf(user).equals("ConditionalOperator") && operand.equals(user.at("/inner/0")));
        boolean isOffset = Set.of("+", "-").contains(operator)
                && user.at("/type/qualType").asString("").contains("*");
        return ((isCondition || isOffset) && cast.equals("IntegralCast"))
                || (operator.equals("==") && Set.of("NoOp", "BitCast").contains(cast));
    }

    private static boolean isConversionCall(JsonNode node) {
        return kindOf(node).equals("CXXMemberCallExpr")
                && node.at("/inner/0/name").asString("").startsWith("operator ");
    }

    private static String kindOf(JsonNode node) {
        return node.path("kind").asString("");
    }

    private static Span spanOf(JsonNode node) {
        return new Span(
                node.at("/range/begin/offset").asInt(0),
                node.at("/range/end/offset").asInt(0)
                        + node.at("/range/end/tokLen").asInt(0));
    }
}
