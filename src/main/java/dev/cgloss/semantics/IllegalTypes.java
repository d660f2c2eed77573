package dev.cgloss.semantics;

import java.util.Optional;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;

/** The types that a declarator can spell but the languages do not have. */
public final class IllegalTypes {
    public enum Fault {
        ARRAY_OF_FUNCTIONS,
        ARRAY_OF_REFERENCES,
        ARRAY_OF_VOID,
        ARRAY_OF_UNBOUNDED_ARRAYS,
        NEGATIVE_BOUND,
        RETURNS_ARRAY,
        RETURNS_FUNCTION,
        POINTER_TO_REFERENCE,
        REFERENCE_TO_VOID,
        VOID_OBJECT
    }

    private IllegalTypes() {}

    /** The first fault in the declared type. A parameter's own are found at its own declarator. */
    public static Optional<Fault> in(IASTDeclarator declarator, Semantics semantics) {
        Type type = semantics.declarations().writtenType(declarator);
        Storage storage = Storage.of(declarator, semantics);
        // Linker scripts' symbols are declared "extern void", which C allows.
        boolean isObject = storage == Storage.AUTOMATIC
                || storage == Storage.MEMBER
                || (semantics.isCpp() && storage != Storage.NONE);
        return type.is(Builtin.VOID) && isObject ? Optional.of(Fault.VOID_OBJECT) : in(type);
    }

    public static Optional<Fault> in(Type type) {
        if (type.isArray()) {
            return inArray(type).or(() -> in(type.element()));
        } else if (type.isFunction()) {
            Type result = type.result();
            return result.isArray()
                    ? Optional.of(Fault.RETURNS_ARRAY)
                    : result.isFunction() ? Optional.of(Fault.RETURNS_FUNCTION) : in(result);
        } else if (type.isReference()) {
            return type.withoutReference().is(Builtin.VOID)
                    ? Optional.of(Fault.REFERENCE_TO_VOID)
                    : in(type.withoutReference());
        } else if (type.shape() instanceof Shape.MemberPointer pointer) {
            return pointer.member().is(Builtin.VOID)
                    ? Optional.of(Fault.VOID_OBJECT)
                    : in(pointer.member().pointer());
        } else if (type.isPointer()) {
            return type.pointee().isReference() ? Optional.of(Fault.POINTER_TO_REFERENCE) : in(type.pointee());
        }
        return Optional.empty();
    }

    private static Optional<Fault> inArray(Type array) {
        Type element = array.element();
        if (element.isFunction()) {
            return Optional.of(Fault.ARRAY_OF_FUNCTIONS);
        } else if (element.isReference()) {
            return Optional.of(Fault.ARRAY_OF_REFERENCES);
        } else if (element.is(Builtin.VOID)) {
            return Optional.of(Fault.ARRAY_OF_VOID);
        } else if (element.isUnboundedArray()) {
            return Optional.of(Fault.ARRAY_OF_UNBOUNDED_ARRAYS);
        }
        return array.bound().orElse(0) < 0 ? Optional.of(Fault.NEGATIVE_BOUND) : Optional.empty();
    }
}
