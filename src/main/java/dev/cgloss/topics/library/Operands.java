package dev.cgloss.topics.library;

import dev.cgloss.semantics.Methods;
import dev.cgloss.semantics.Names;
import dev.cgloss.semantics.Nodes;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Type;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.cdt.core.dom.ast.IASTBinaryExpression;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTInitializerList;
import org.eclipse.cdt.core.dom.ast.IASTLiteralExpression;
import org.eclipse.cdt.core.dom.ast.IASTName;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTParameterDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTUnaryExpression;

/** Tells counts from iterators among a container's arguments: by type, or by their form where that is unknown. */
record Operands(Semantics semantics) {
    private static final Set<String> ITERATOR_MAKERS =
            setOf("begin end cbegin cend rbegin rend crbegin crend data next prev"
                    + " make_move_iterator istream_iterator istreambuf_iterator");
    private static final Set<String> WORDS_FOR_A_POSITION =
            setOf("it iter itr iterator first last begin beg end start");
    private static final Set<String> WORDS_FOR_A_COUNT =
            setOf("n m k size sz count cnt length len num total rows cols width height max capacity");

    private static Set<String> setOf(String words) {
        return Set.of(words.split(" ", -1));
    }

    /** Whether a name is that of a function such as {@code std::begin}. */
    static boolean makesIterator(IASTName function) {
        return ITERATOR_MAKERS.contains(Callees.plain(function));
    }

    Type typeOf(IASTNode argument) {
        return argument instanceof IASTExpression value ? semantics.typeOf(value) : Type.UNKNOWN;
    }

    boolean isIterator(IASTNode argument) {
        Type type = typeOf(argument).decayed();
        IASTNode bare = Nodes.bare(argument);
        if (type.isPointer()) {
            return !(bare instanceof IASTLiteralExpression) && !type.pointee().isFunction();
        } else if (type.isClass()) {
            return Stream.of("operator *", "operator ++")
                            .noneMatch(step ->
                                    Methods.of(semantics).named(type, step).isEmpty())
                    || ITERATOR_MAKERS.contains(Callees.nameOf(bare));
        } else if (!type.isOpaque()) {
            return false;
        } else if (bare instanceof IASTParameterDeclaration misread) {
            return misread.getDeclarator().getNestedDeclarator() != null;
        } else if (bare instanceof IASTBinaryExpression sum && isOffset(sum)) {
            return isIterator(sum.getOperand1()) && !isIterator(sum.getOperand2());
        }
        return ITERATOR_MAKERS.contains(Callees.nameOf(bare)) || Nodes.isUnary(bare, IASTUnaryExpression.op_amper);
    }

    /** Whether two arguments mark the ends of a range. */
    boolean isRange(IASTNode first, IASTNode last) {
        Type start = typeOf(first).decayed();
        Type end = typeOf(last).decayed();
        if (isIterator(first)) {
            return isIterator(last)
                    || (last instanceof IASTInitializerList list && list.getSize() == 0)
                    || isOffsetFrom(first, last)
                    || (end.isOpaque() && !start.isPointer() && !isCount(last));
        }
        return start.isOpaque()
                && end.isOpaque()
                && !isCount(first)
                && (isOffsetFrom(first, last) || (isNamedLikeAPosition(first) && isNamedLikeAPosition(last)));
    }

    /** Whether the first of two arguments says how many copies of the second to make. */
    boolean isCountOf(IASTNode first, IASTNode value) {
        return isCount(first)
                || (typeOf(first).isOpaque()
                        && !(first instanceof IASTInitializerList)
                        && !isIterator(first)
                        && !isIterator(value)
                        && !isRange(first, value)
                        && (!typeOf(value).isOpaque() || isNamedLikeAConstant(value)));
    }

    boolean isCount(IASTNode argument) {
        Type type = typeOf(argument);
        if (!type.isOpaque()) {
            return type.isArithmetic() || type.isEnum();
        } else if (argument instanceof IASTInitializerList || isIterator(argument)) {
            return false;
        } else if (Nodes.bare(argument) instanceof IASTBinaryExpression arithmetic) {
            return !isOffset(arithmetic) || isCount(arithmetic.getOperand1());
        }
        return isNamedLikeAConstant(argument) || hasWord(nameOf(argument), WORDS_FOR_A_COUNT);
    }

    private boolean isNamedLikeAPosition(IASTNode argument) {
        Type type = typeOf(argument);
        return hasWord(nameOf(argument), WORDS_FOR_A_POSITION)
                || (type.isSpellable() && hasWord(type.toString(), WORDS_FOR_A_POSITION));
    }

    private boolean isNamedLikeAConstant(IASTNode argument) {
        String name = nameOf(argument);
        return !name.equals(name.toLowerCase(Locale.ROOT)) && name.equals(name.toUpperCase(Locale.ROOT));
    }

    private String nameOf(IASTNode argument) {
        return argument instanceof IASTParameterDeclaration
                ? textOf(argument)
                : Names.in(argument).map(Callees::plain).orElseGet(() -> Callees.nameOf(argument));
    }

    private static boolean hasWord(String name, Set<String> words) {
        return Arrays.stream(name.split("[^A-Za-z]|(?<=[a-z])(?=[A-Z])", -1))
                .anyMatch(part -> words.contains(part.toLowerCase(Locale.ROOT)));
    }

    private boolean isOffsetFrom(IASTNode first, IASTNode last) {
        return Nodes.bare(last) instanceof IASTBinaryExpression sum
                && sum.getOperator() == IASTBinaryExpression.op_plus
                && textOf(sum.getOperand1()).equals(textOf(first));
    }

    private static boolean isOffset(IASTBinaryExpression binary) {
        return binary.getOperand2() != null
                && (binary.getOperator() == IASTBinaryExpression.op_plus
                        || binary.getOperator() == IASTBinaryExpression.op_minus);
    }

    private String textOf(IASTNode node) {
        return semantics.paste().quote(node);
    }
}
