package dev.cgloss.lenses.expressions;

import dev.cgloss.parse.Paste;
import dev.cgloss.parse.fragment.MadeUp;
import dev.cgloss.semantics.Builtin;
import dev.cgloss.semantics.Category;
import dev.cgloss.semantics.ConversionChain;
import dev.cgloss.semantics.ConversionChains;
import dev.cgloss.semantics.Names;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Type;
import dev.cgloss.semantics.Value;
import dev.cgloss.source.Span;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTIdExpression;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPMethod;

/** Lists the expressions whose type is known. Of a macro's expansion, only the whole is listed. */
public final class ExpressionLens {
    private static final int MOST = 10_000;

    private final Semantics semantics;
    private final Paste paste;

    private ExpressionLens(Semantics semantics) {
        this.semantics = semantics;
        this.paste = semantics.paste();
    }

    /** In the order of the paste, an expression before its operands. */
    public static List<TypedExpression> of(Semantics semantics) {
        return all(semantics).limit(MOST).toList();
    }

    /** Without the cap. */
    public static Stream<TypedExpression> all(Semantics semantics) {
        ExpressionLens lens = new ExpressionLens(semantics);
        return semantics.nodes().stream()
                .flatMap(node ->
                        node instanceof IASTExpression expression ? lens.at(expression).stream() : Stream.empty());
    }

    private Optional<TypedExpression> at(IASTExpression expression) {
        if (paste.isSynthetic(expression) || !paste.isWrittenOut(expression) || namesMethod(expression)) {
            return Optional.empty();
        }
        Value value = semantics.valueOf(expression);
        boolean isKnown = value.type().isKnown()
                || (expression instanceof IASTIdExpression && value.type().isSpellable());
        return paste.spanOf(expression)
                .filter(span -> isKnown && value.category() != Category.UNKNOWN && !span.isEmpty())
                .filter(span -> isFitToShow(value.type().toString()))
                .map(span -> describe(expression, span, value));
    }

    /** A non-static member function can only be called: by itself it has no type that one could write. */
    private static boolean namesMethod(IASTExpression expression) {
        return Names.referredToBy(expression).orElse(null) instanceof ICPPMethod method && !method.isStatic();
    }

    private TypedExpression describe(IASTExpression expression, Span span, Value value) {
        ConversionChain chain = ConversionChains.of(expression, semantics);
        List<String> conversions = chain.links().stream()
                .map(ExpressionLens::wordsFor)
                .takeWhile(ExpressionLens::isFitToShow)
                .toList();
        boolean isComplete =
                chain.isComplete() && conversions.size() == chain.links().size();
        // C's lvalues are objects only.
        boolean isNoObject =
                !semantics.isCpp() && (value.type().isFunction() || value.type().is(Builtin.VOID));
        Category category = isNoObject ? Category.PRVALUE : value.category();
        return new TypedExpression(
                paste.lines().rangeOf(span),
                value.type().toString(),
                category.toString(),
                nameOf(category, value.type()),
                conversions,
                isComplete ? chain.value().type().toString() : null,
                Grouping.of(expression, paste).orElse(null));
    }

    private String nameOf(Category category, Type type) {
        if (semantics.isCpp() || category == Category.LVALUE) {
            return category.toString();
        }
        return type.isFunction() ? "function designator" : type.is(Builtin.VOID) ? "no value" : "value";
    }

    private static boolean isFitToShow(String text) {
        return !MadeUp.showsIn(text) && !text.contains("std::__");
    }

    private static String wordsFor(ConversionChain.Link link) {
        String how = switch (link.kind()) {
            case ARRAY_DECAY -> "array-to-pointer decay to ";
            case FUNCTION_DECAY -> "function-to-pointer decay to ";
            case READ -> "lvalue-to-rvalue: its value is read, as ";
            case PROMOTION -> "integer promotion to ";
            case USUAL_ARITHMETIC -> "usual arithmetic conversion to ";
            case ARGUMENT_PROMOTION -> "default argument promotion to ";
            case INTEGER -> "integer conversion to ";
            case FLOATING -> "floating-point conversion to ";
            case FLOATING_INTEGRAL ->
                link.to().isFloating() ? "integer-to-floating conversion to " : "floating-to-integer conversion to ";
            case TO_BOOL -> "boolean conversion to ";
            case NULL_POINTER -> "null pointer conversion to ";
            case POINTER -> "pointer conversion to ";
            case QUALIFICATION -> "qualification conversion to ";
            case DERIVED_TO_BASE -> "derived-to-base conversion to ";
            case CONSTRUCTOR -> "converting constructor " + link.function() + " makes ";
            case CONVERSION_FUNCTION -> "conversion function " + link.function() + " gives ";
            case BINDING -> "bound to the reference ";
            case TEMPORARY_BINDING -> "bound, as a temporary, to the reference ";
        };
        return how + link.to();
    }
}
