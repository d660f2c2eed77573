package dev.cgloss.semantics;

import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.jspecify.annotations.Nullable;

/**
 * What a value is handed to, and so converted to.
 *
 * @param type as declared: it may be a reference, and it is unknown for a variadic argument
 * @param name of the variable, member, element, parameter or assignment's target; for a return, of the function. It is
 *     empty where there is none.
 * @param owner the declarator, call, return statement, assignment or other node that takes the value
 * @param call for an argument
 */
public record Destination(
        Role role,
        Type type,
        String name,
        IASTNode owner,
        @Nullable Call call) {

    public enum Role {
        /** A variable's initializer, or a default member initializer. */
        VARIABLE,
        /** A member or base in a constructor's list. */
        MEMBER,
        /** A part of an aggregate, in a braced list. */
        ELEMENT,
        ARGUMENT,
        /** Matched by {@code ...}, or passed to a C function that has no prototype. */
        VARIADIC_ARGUMENT,
        DEFAULT_ARGUMENT,
        RETURN,
        /** The right side of a built-in {@code =}. */
        ASSIGNMENT,
        /** The object made by {@code T{…}}, {@code T(x)}, {@code (T){…}} or {@code new T(x)}. */
        UNNAMED_OBJECT
    }
}
