package dev.cgloss.semantics;

import java.util.Optional;
import java.util.stream.IntStream;

/** Why one pointer type does not convert to another without a cast. A dropped qualifier is not among the reasons. */
public enum PointerMismatch {
    UNRELATED,
    /** The pointees are the same integer type but for their signs. */
    SIGNEDNESS,
    /** Both point to functions, of different types. */
    SIGNATURE,
    /** {@code T **} to {@code const T **}. */
    NESTED_CONST,
    /** From {@code void *}, in C++. */
    FROM_VOID,
    /** From a base to a class derived from it. */
    DOWNCAST;

    /** Empty if the conversion is fine, or if it cannot be told. */
    public static Optional<PointerMismatch> between(Type source, Type target, Semantics semantics) {
        Type from = source.pointee();
        Type to = target.pointee();
        if (!from.isKnown() || !to.isKnown() || to.is(Builtin.VOID)) {
            return Optional.empty();
        } else if (from.is(Builtin.VOID)) {
            return semantics.isCpp() ? Optional.of(FROM_VOID) : Optional.empty();
        } else if (maySharePattern(from, to, semantics)) {
            return opensConstHole(from, to) ? Optional.of(NESTED_CONST) : Optional.empty();
        } else if (semantics.isCpp() && from.isClass() && to.isClass()) {
            Records records = semantics.records();
            return records.derivesFrom(from, to).isNo()
                    ? Optional.of(records.derivesFrom(to, from).isYes() ? DOWNCAST : UNRELATED)
                    : Optional.empty();
        } else if (from.isFunction() && to.isFunction()) {
            return Optional.of(SIGNATURE);
        }
        boolean onlySign = from.isInteger()
                && from.builtin().map(Builtin::toUnsigned).equals(to.builtin().map(Builtin::toUnsigned));
        return Optional.of(onlySign ? SIGNEDNESS : UNRELATED);
    }

    private static boolean opensConstHole(Type from, Type to) {
        return from.isPointer()
                && !to.isConst()
                && !from.pointee().isConst()
                && to.pointee().isConst();
    }

    /** False only if the types certainly differ in more than their qualifiers. */
    private static boolean maySharePattern(Type a, Type b, Semantics semantics) {
        if (a.isPointer() && b.isPointer()) {
            return maySharePattern(a.pointee(), b.pointee(), semantics);
        } else if (a.isArray() && b.isArray()) {
            return (a.bound().isEmpty() || b.bound().isEmpty() || a.bound().equals(b.bound()))
                    && maySharePattern(a.element(), b.element(), semantics);
        } else if (a.isReference() && b.isReference()) {
            return maySharePattern(a.withoutReference(), b.withoutReference(), semantics);
        } else if (a.shape() instanceof Shape.Function first && b.shape() instanceof Shape.Function second) {
            return maySharePattern(first.result(), second.result(), semantics)
                    && mayShareParameters(first, second, semantics);
        } else if (!semantics.isCpp() && ((a.isEnum() && b.isInteger()) || (a.isInteger() && b.isEnum()))) {
            return true;
        }
        // CDT can take a tag that was first seen in another scope, or a template's instance, for two types.
        return a.isSameUnqualified(b)
                || (a.isMemberPointer() && b.isMemberPointer())
                || a.unqualified().toString().equals(b.unqualified().toString());
    }

    private static boolean mayShareParameters(Shape.Function a, Shape.Function b, Semantics semantics) {
        if (!semantics.isCpp() && (a.emptyList().isEmpty() || b.emptyList().isEmpty())) {
            return true;
        }
        return a.isVariadic() == b.isVariadic()
                && a.parameters().size() == b.parameters().size()
                && IntStream.range(0, a.parameters().size())
                        .allMatch(i -> isSameParameter(
                                a.parameters().get(i), b.parameters().get(i), semantics));
    }

    private static boolean isSameParameter(Type a, Type b, Semantics semantics) {
        return maySharePattern(a, b, semantics)
                && a.pointee().isConst() == b.pointee().isConst();
    }
}
