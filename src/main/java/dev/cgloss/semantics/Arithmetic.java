package dev.cgloss.semantics;

import dev.cgloss.source.Target;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTFieldDeclarator;
import org.eclipse.cdt.core.dom.ast.IField;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPEnumeration;

/** Integer promotion and the usual arithmetic conversions. */
public final class Arithmetic {
    private final Semantics semantics;

    private Arithmetic(Semantics semantics) {
        this.semantics = semantics;
    }

    public static Arithmetic of(Semantics semantics) {
        return semantics.subject(Arithmetic.class, Arithmetic::new);
    }

    public static boolean isScopedEnum(Type type) {
        return type.shape() instanceof Shape.Enumeration e
                && e.binding() instanceof ICPPEnumeration cpp
                && cpp.isScoped();
    }

    /** The integer type that holds an enum's values, as gcc and clang choose it outside Windows. */
    public Type underlyingType(Type type) {
        if (!(type.shape() instanceof Shape.Enumeration enumeration)) {
            return type;
        } else if (enumeration.binding() instanceof ICPPEnumeration cpp && cpp.getFixedType() != null) {
            return semantics.types().read(cpp.getFixedType());
        } else if (isScopedEnum(type) || semantics.target() == Target.X86_64_WINDOWS) {
            return Builtin.INT.type();
        }
        return firstHolding(enumeration, Builtin.UNSIGNED_INT, Builtin.INT, Builtin.UNSIGNED_LONG, Builtin.LONG);
    }

    /** The operand's type after promotion, which for a bit-field depends on its width. */
    public Type promoted(IASTExpression operand) {
        Type type = semantics.typeOf(operand);
        Optional<IASTExpression> width = Names.referredToBy(operand)
                .filter(IField.class::isInstance)
                .flatMap(semantics.declarations()::declaratorOf)
                .filter(IASTFieldDeclarator.class::isInstance)
                .map(field -> ((IASTFieldDeclarator) field).getBitFieldSize());
        if (width.isEmpty() || !type.isInteger()) {
            return promoted(type);
        }
        OptionalLong bits = semantics.constants().longValueOf(width.get());
        return bits.isEmpty() ? Type.UNKNOWN : bits.getAsLong() < Integer.SIZE ? Builtin.INT.type() : promoted(type);
    }

    /** Unknown for a type that is neither arithmetic nor an unscoped enum. */
    public Type promoted(Type type) {
        if (type.shape() instanceof Shape.Enumeration enumeration && !isScopedEnum(type)) {
            return enumeration.binding() instanceof ICPPEnumeration cpp && cpp.getFixedType() == null
                    ? firstHolding(enumeration, Builtin.INT, Builtin.UNSIGNED_INT, Builtin.LONG, Builtin.UNSIGNED_LONG)
                    : promoted(underlyingType(type));
        } else if (!type.isArithmetic()) {
            return Type.UNKNOWN;
        }
        Builtin builtin = type.builtin().orElseThrow();
        if (builtin.compareTo(Builtin.INT) >= 0) {
            return type.unqualified();
        }
        Target target = semantics.target();
        return (Builtin.INT.canHold(builtin.max(target), target) ? Builtin.INT : Builtin.UNSIGNED_INT).type();
    }

    /** The type that two promoted operands are converted to. */
    public Type common(Type left, Type right) {
        if (!(left.shape() instanceof Builtin a) || !(right.shape() instanceof Builtin b)) {
            return Type.UNKNOWN;
        }
        Type higher = a.compareTo(b) >= 0 ? left : right;
        Builtin high = a.compareTo(b) >= 0 ? a : b;
        Builtin low = a.compareTo(b) >= 0 ? b : a;
        Target target = semantics.target();
        boolean losesValues = high.isInteger() && high.isSigned(target) && !high.canHold(low.max(target), target);
        return losesValues ? high.toUnsigned().type() : higher;
    }

    private Type firstHolding(Shape.Enumeration enumeration, Builtin... candidates) {
        List<Optional<BigInteger>> values = Arrays.stream(enumeration.binding().getEnumerators())
                .map(semantics.constants()::valueOf)
                .toList();
        return Arrays.stream(candidates)
                .filter(type -> values.stream()
                        .allMatch(value -> value.filter(v -> type.canHold(v, semantics.target()))
                                .isPresent()))
                .findFirst()
                .map(Builtin::type)
                .orElse(Type.UNKNOWN);
    }
}
