package dev.cgloss.semantics;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.cdt.core.dom.ast.IASTConditionalExpression;
import org.eclipse.cdt.core.dom.ast.IASTEnumerationSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IEnumerator;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPEnumeration;
import org.jspecify.annotations.Nullable;

/** The values that an enum has and can hold ([dcl.enum]). */
public record Enums(Semantics semantics) {
    /** Scoped, or declared with {@code : type}. */
    public static boolean hasFixedType(Type type) {
        return Arithmetic.isScopedEnum(type)
                || (type.shape() instanceof Shape.Enumeration enumeration
                        && enumeration.binding() instanceof ICPPEnumeration cpp
                        && cpp.getFixedType() != null);
    }

    /** Inside an enum's own braces its enumerators are still integers. */
    public static boolean isInEnumerator(IASTNode node) {
        IASTNode outer = node;
        while (outer instanceof IASTExpression) {
            outer = outer.getParent();
        }
        return outer instanceof IASTEnumerationSpecifier.IASTEnumerator;
    }

    /** Until its enum's closing brace, an enumerator has the fixed type, or else that of the last value given. */
    Type typeAt(IASTNode use, IEnumerator enumerator, Type type) {
        IASTEnumerationSpecifier definition = isInEnumerator(use)
                ? definitionOf(type).filter(own -> Nodes.isWithin(use, own)).orElse(null)
                : null;
        if (definition == null) {
            return type;
        } else if (hasFixedType(type)) {
            return Arithmetic.of(semantics).underlyingType(type);
        }
        IASTExpression given = null;
        for (IASTEnumerationSpecifier.IASTEnumerator earlier : definition.getEnumerators()) {
            given = earlier.getValue() == null ? given : earlier.getValue();
            if (Arrays.equals(earlier.getName().getSimpleID(), enumerator.getNameCharArray())) {
                break;
            }
        }
        return given == null ? Builtin.INT.type() : semantics.typeOf(given).unqualified();
    }

    public boolean isFromLibrary(Type type) {
        return type.shape() instanceof Shape.Enumeration enumeration
                && semantics.declarations().isFromLibrary(enumeration.binding());
    }

    public Optional<IASTEnumerationSpecifier> definitionOf(Type type) {
        return type.shape() instanceof Shape.Enumeration enumeration
                ? Declarations.definitionNode(enumeration.binding())
                        .flatMap(name -> Nodes.enclosing(name, IASTEnumerationSpecifier.class))
                : Optional.empty();
    }

    /** Whether it has this enum's type, is one of its enumerators, or chooses between such: in C those are ints. */
    public boolean isValueOf(@Nullable IASTExpression value, Type type) {
        if (value != null && Nodes.bare(value) instanceof IASTConditionalExpression choice) {
            return isValueOf(choice.getPositiveResultExpression(), type)
                    && isValueOf(choice.getNegativeResultExpression(), type);
        }
        return (type.isEnum() && semantics.typeOf(value).isSameUnqualified(type))
                || (value != null
                        && type.shape() instanceof Shape.Enumeration enumeration
                        && Names.referredToBy(value).orElse(null) instanceof IEnumerator enumerator
                        && enumeration.binding().isSameType(enumerator.getType()));
    }

    /** The first enumerator with a value. */
    public Optional<IEnumerator> enumeratorFor(Type type, BigInteger value) {
        return enumeratorsOf(type)
                .filter(enumerator -> semantics.constants().valueOf(enumerator).equals(Optional.of(value)))
                .findFirst();
    }

    /** In C++, an enum without a fixed type holds only what fits in as many bits as its enumerators need. */
    public boolean isOutOfRange(Type type, BigInteger value) {
        if (!semantics.isCpp() || hasFixedType(type)) {
            return false;
        }
        List<BigInteger> values = enumeratorsOf(type)
                .flatMap(enumerator -> semantics.constants().valueOf(enumerator).stream())
                .toList();
        if (values.isEmpty()
                || values.size() < enumeratorsOf(type).count()
                || definitionOf(type).filter(semantics.paste()::isIncomplete).isPresent()) {
            return false;
        }
        boolean isSigned = values.stream().anyMatch(known -> known.signum() < 0);
        int bits = values.stream().mapToInt(BigInteger::bitLength).reduce(1, Math::max);
        return value.bitLength() > bits || (value.signum() < 0 && !isSigned);
    }

    private static Stream<IEnumerator> enumeratorsOf(Type type) {
        return type.shape() instanceof Shape.Enumeration enumeration
                ? Arrays.stream(enumeration.binding().getEnumerators())
                : Stream.empty();
    }
}
