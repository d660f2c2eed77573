package dev.cgloss.semantics;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The implicit conversions of one expression where it stands, in order. {@link ConversionChains} makes them.
 *
 * @param value what the links so far have made of the expression
 * @param isComplete false if more may follow, since what uses the value is not known
 */
public record ConversionChain(Value value, List<Link> links, boolean isComplete) {

    public enum Kind {
        ARRAY_DECAY,
        FUNCTION_DECAY,
        READ,
        PROMOTION,
        USUAL_ARITHMETIC,
        ARGUMENT_PROMOTION,
        INTEGER,
        FLOATING,
        FLOATING_INTEGRAL,
        TO_BOOL,
        NULL_POINTER,
        POINTER,
        QUALIFICATION,
        DERIVED_TO_BASE,
        CONSTRUCTOR,
        CONVERSION_FUNCTION,
        BINDING,
        TEMPORARY_BINDING
    }

    /**
     * One conversion.
     *
     * @param to a reference only for a binding
     * @param function the converting constructor or the conversion function
     */
    public record Link(Kind kind, Type to, @Nullable Signature function) {}

    Type type() {
        return value.type();
    }

    ConversionChain unfinished() {
        return new ConversionChain(value, links, false);
    }

    /** Takes the value of an lvalue, an array or a function. */
    ConversionChain read() {
        if (type().isArray() || type().isFunction()) {
            return then(type().isArray() ? Kind.ARRAY_DECAY : Kind.FUNCTION_DECAY, type().decayed());
        }
        return value.category() == Category.PRVALUE ? this : then(Kind.READ, type().unqualified());
    }

    /** Adds no link if it has that type already. */
    ConversionChain changedTo(Kind kind, Type to) {
        return type().isSameUnqualified(to) ? this : then(kind, to.unqualified());
    }

    ConversionChain then(Kind kind, Type to) {
        return then(new Link(kind, to, null), Value.resultOf(to));
    }

    ConversionChain through(Signature function) {
        Type result = function.isConstructor()
                ? function.owner().unqualified()
                : function.type().result();
        Kind kind = function.isConstructor() ? Kind.CONSTRUCTOR : Kind.CONVERSION_FUNCTION;
        return then(new Link(kind, result.withoutReference(), function), Value.resultOf(result));
    }

    private ConversionChain then(Link link, Value result) {
        return isComplete && link.to().isKnown()
                ? new ConversionChain(
                        result, Stream.concat(links.stream(), Stream.of(link)).toList(), true)
                : unfinished();
    }
}
