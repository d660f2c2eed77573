package dev.cgloss.semantics;

/** The type and category of an expression, before any conversion. The type is never a reference. */
public record Value(Type type, Category category) {
    public static final Value UNKNOWN = new Value(Type.UNKNOWN, Category.UNKNOWN);

    public static Value lvalue(Type type) {
        return new Value(type.withoutReference(), Category.LVALUE);
    }

    public static Value prvalue(Type type) {
        return new Value(type.isScalar() ? type.unqualified() : type, Category.PRVALUE);
    }

    /** The value of a call that returns this type, or of a cast to it. */
    public static Value resultOf(Type type) {
        if (type.isReference()) {
            Type referent = type.withoutReference();
            return type.isLvalueReference() || referent.isFunction()
                    ? lvalue(referent)
                    : new Value(referent, referent.isDependent() ? Category.UNKNOWN : Category.XVALUE);
        }
        // A name that cannot be seen through may stand for a reference.
        return type.isOpaque() ? new Value(type, Category.UNKNOWN) : prvalue(type);
    }

    /** The type that says both type and category: what {@code decltype} gives for anything but a name. */
    Type declaredType() {
        return switch (category) {
            case LVALUE -> type.reference(false);
            case XVALUE -> type.reference(true);
            case PRVALUE -> type;
            case UNKNOWN -> type.isDependent() ? type : Type.UNKNOWN;
        };
    }
}
