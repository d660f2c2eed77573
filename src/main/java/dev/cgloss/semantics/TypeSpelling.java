package dev.cgloss.semantics;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;

/** Writes a type as source code, building the declarator from the inside out. */
final class TypeSpelling {
    private TypeSpelling() {}

    static String declare(Type type, String declarator) {
        Shape shape = type.shape();
        if (type.alias() != null) {
            return specifiers(type, type.alias(), declarator);
        } else if (shape instanceof Shape.Pointer pointer) {
            return indirect(pointer.pointee(), "*" + spaced(qualifiers(type), declarator));
        } else if (shape instanceof Shape.Reference reference) {
            return indirect(reference.referent(), (reference.isRvalue() ? "&&" : "&") + declarator);
        } else if (shape instanceof Shape.MemberPointer pointer) {
            return indirect(pointer.member(), pointer.owner() + "::*" + spaced(qualifiers(type), declarator));
        } else if (shape instanceof Shape.Array array) {
            return declare(array.element(), declarator + "[" + bound(array) + "]");
        } else if (shape instanceof Shape.Function function) {
            return declare(function.result(), spaced(declarator + "(" + parameters(function) + ")", function.suffix()));
        }
        return specifiers(type, name(shape), declarator);
    }

    private static String indirect(Type target, String declarator) {
        boolean bindsTighter = target.alias() == null && (target.isArray() || target.isFunction());
        return declare(target, bindsTighter ? "(" + declarator + ")" : declarator);
    }

    private static String specifiers(Type type, String name, String declarator) {
        String specifiers = spaced(qualifiers(type), name);
        return declarator.startsWith("[") ? specifiers + declarator : spaced(specifiers, declarator);
    }

    private static String name(Shape shape) {
        if (shape instanceof Shape.Composite composite) {
            return composite.name();
        } else if (shape instanceof Shape.Enumeration enumeration) {
            return enumeration.name();
        } else if (shape instanceof Shape.Dependent dependent) {
            return dependent.name();
        } else if (shape instanceof Shape.Unknown unknown) {
            return Objects.requireNonNullElse(unknown.name(), "…");
        }
        return shape.toString();
    }

    private static String bound(Shape.Array array) {
        return array.bound().isPresent()
                ? String.valueOf(array.bound().getAsLong())
                : Objects.requireNonNullElse(array.boundText(), "");
    }

    private static String parameters(Shape.Function function) {
        List<String> parameters = new ArrayList<>();
        function.parameters().forEach(parameter -> parameters.add(parameter.toString()));
        if (function.isVariadic()) {
            parameters.add("...");
        }
        return parameters.isEmpty() ? function.emptyList() : String.join(", ", parameters);
    }

    private static String qualifiers(Type type) {
        return spaced(type.isConst() ? "const" : "", type.isVolatile() ? "volatile" : "");
    }

    private static String spaced(String left, String right) {
        return left.isEmpty() || right.isEmpty() || right.startsWith("[") ? left + right : left + " " + right;
    }
}
