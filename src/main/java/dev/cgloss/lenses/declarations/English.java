package dev.cgloss.lenses.declarations;

import dev.cgloss.semantics.IllegalTypes;
import dev.cgloss.semantics.Shape;
import dev.cgloss.semantics.Type;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Reads a type aloud, one phrase for each of its layers, from the name outwards. */
final class English {
    private English() {}

    static List<String> phrasesOf(Type whole, boolean cpp) {
        List<String> phrases = new ArrayList<>();
        Type type = whole;
        boolean plural = false;
        while (type.alias() == null && inner(type).isPresent()) {
            phrases.add(layer(type, plural, cpp));
            plural = type.isArray() && type.bound().orElse(0) != 1;
            type = inner(type).orElseThrow();
        }
        phrases.add(type.isSpellable() ? type.toString() : "something whose type cgloss cannot tell");
        return phrases;
    }

    static String of(IllegalTypes.Fault fault) {
        return switch (fault) {
            case ARRAY_OF_FUNCTIONS -> "An array cannot hold functions, only pointers to them.";
            case ARRAY_OF_REFERENCES -> "An array cannot hold references, because they are not objects.";
            case ARRAY_OF_VOID -> "An array cannot hold void, which has no size.";
            case ARRAY_OF_UNBOUNDED_ARRAYS ->
                "Only the first bound of an array may be left out: its elements need a size.";
            case NEGATIVE_BOUND -> "An array's bound cannot be negative.";
            case RETURNS_ARRAY -> "A function cannot return an array, only a pointer to one.";
            case RETURNS_FUNCTION -> "A function cannot return a function, only a pointer to one.";
            case POINTER_TO_REFERENCE -> "Nothing can point to a reference, because it is not an object.";
            case REFERENCE_TO_VOID -> "There is no reference to void.";
            case VOID_OBJECT -> "No object has the type void.";
        };
    }

    private static Optional<Type> inner(Type type) {
        if (type.shape() instanceof Shape.MemberPointer pointer) {
            return Optional.of(pointer.member());
        } else if (type.isReference()) {
            return Optional.of(type.withoutReference());
        } else if (type.isFunction()) {
            return Optional.of(type.result());
        }
        return type.isPointer()
                ? Optional.of(type.pointee())
                : type.isArray() ? Optional.of(type.element()) : Optional.empty();
    }

    private static String layer(Type type, boolean plural, boolean cpp) {
        String qualifiers = (type.isConst() ? "const " : "") + (type.isVolatile() ? "volatile " : "");
        if (type.shape() instanceof Shape.Array array) {
            return noun("array", plural) + " of" + bound(array);
        } else if (type.shape() instanceof Shape.Function function) {
            String suffix = function.suffix().isEmpty() ? "" : function.suffix() + " ";
            return noun(suffix + "function", plural) + " taking " + parameters(function, cpp) + " and returning";
        } else if (type.shape() instanceof Shape.MemberPointer pointer) {
            return noun(qualifiers + "pointer", plural) + " to a member of " + pointer.owner() + " that is";
        } else if (type.isReference()) {
            return noun(type.isRvalueReference() ? "rvalue reference" : "reference", plural) + " to";
        }
        return noun(qualifiers + "pointer", plural) + " to";
    }

    private static String bound(Shape.Array array) {
        if (array.bound().isPresent()) {
            return " " + array.bound().getAsLong();
        }
        String text = Objects.requireNonNullElse(array.boundText(), "");
        return List.of("", "*", "…").contains(text) ? " an unknown number of" : " (" + text + ")";
    }

    private static String parameters(Shape.Function function, boolean cpp) {
        List<String> parameters = new ArrayList<>();
        function.parameters().forEach(parameter -> parameters.add(parameter.toString()));
        if (function.isVariadic()) {
            parameters.add("...");
        }
        if (parameters.isEmpty()) {
            return cpp || !function.emptyList().isEmpty() ? "no arguments" : "unspecified arguments";
        }
        return "(" + String.join(", ", parameters) + ")";
    }

    private static String noun(String noun, boolean plural) {
        return plural ? noun + "s" : (noun.startsWith("array") || noun.startsWith("rvalue") ? "an " : "a ") + noun;
    }
}
