package dev.cgloss.parse.fragment;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/**
 * One declaration or statement at the top level of a paste.
 *
 * @param parameters the parenthesis after the declared or called name, if there is one
 */
record Item(Role role, int first, int last, int parameters) {
    enum Role {
        STATEMENT,
        /** A placeholder, or a lone semicolon. */
        FILLER,
        VARIABLE,
        /** A type, an alias or a prototype. */
        DECLARATION,
        FUNCTION,
        /** What else cannot stand in a function: a template or a namespace, say. */
        OUTER,
        ACCESS_LABEL
    }

    static List<Item> allIn(Outline code) {
        List<Item> items = new ArrayList<>();
        int first = 0;
        while (first < code.size()) {
            Item item = at(code, first);
            items.add(item);
            first = item.last + 1;
        }
        return items;
    }

    static Item at(Outline code, int first) {
        if (code.isAccessWord(first) && code.is(first + 1, ":")) {
            return new Item(Role.ACCESS_LABEL, first, first + 1, Brackets.NONE);
        }
        int end = code.headEnd(first);
        int parameters = parametersIn(code, first, end);
        if (parameters != Brackets.NONE && !code.isStatementWord(first)) {
            end = pastOldStyleParameters(code, parameters, end);
        }
        boolean hasBody = code.opensBody(end);
        int last = Math.min(code.next(end), code.size()) - 1;
        Role role = roleOf(code, first, parameters, hasBody);
        while (hasBody && role != Role.STATEMENT && code.is(last + 1, "catch")) {
            last = Math.min(code.next(code.headEnd(last + 1)), code.size()) - 1;
        }
        return new Item(role, first, last, parameters);
    }

    private static int parametersIn(Outline code, int first, int end) {
        int at = afterTemplateHead(code, first);
        while (at < end && !code.is(at, "=", "{", "<<")) {
            if (code.is(at, "operator")) {
                int open = at + 2;
                while (open < end && !code.is(open, "(")) {
                    open++;
                }
                return open < end ? open : Brackets.NONE;
            }
            if (code.is(at, "(") && !code.is(at - 1, "decltype", "alignas", "typeof", "__attribute__", "__declspec")) {
                return at;
            }
            at = code.isName(at) ? code.afterName(at) : code.next(at);
        }
        return Brackets.NONE;
    }

    static int afterTemplateHead(Outline code, int first) {
        return code.is(first, "template") ? code.afterTemplateArguments(first + 1) : first;
    }

    /** In {@code f(a, b) int a; char b; {…}} the semicolons end nothing. */
    private static int pastOldStyleParameters(Outline code, int parameters, int end) {
        int close = code.partner(parameters);
        if (!code.isName(parameters + 1) || !code.is(parameters + 2, ",", ")") || !code.startsDeclaration(close + 1)) {
            return end;
        }
        int at = end;
        for (int left = (close - parameters) / 2; left > 0 && code.is(at, ";"); left--) {
            if (code.is(at + 1, "{")) {
                return at + 1;
            }
            at = code.headEnd(at + 1);
        }
        return end;
    }

    private static Role roleOf(Outline code, int first, int parameters, boolean hasBody) {
        if (code.is(first, ";") || (code.is(first, MadeUp.VALUE) && code.is(first + 1, ";"))) {
            return Role.FILLER;
        }
        if (code.isStatementWord(first) || code.is(first, "{") || (code.isName(first) && code.is(first + 1, ":"))) {
            return Role.STATEMENT;
        }
        if (hasBody && parameters != Brackets.NONE) {
            boolean isLoop = code.isName(first)
                    && parameters == first + 1
                    && code.image(first).toLowerCase(Locale.ROOT).contains("each");
            return isLoop ? Role.STATEMENT : Role.FUNCTION;
        }
        if (code.is(first, "template", "namespace", "export")
                || (hasBody && code.isDeclarationWord(first))
                || (code.is(first, "extern") && code.isLiteral(first + 1))) {
            return Role.OUTER;
        }
        if (!code.startsDeclaration(first)) {
            return declaresWithoutType(code, first, parameters) ? Role.OUTER : Role.STATEMENT;
        }
        return declarationRole(code, first, parameters);
    }

    /** A constructor, a destructor or a deduction guide. */
    private static boolean declaresWithoutType(Outline code, int first, int parameters) {
        int after = code.next(parameters);
        return parameters != Brackets.NONE
                && (code.is(first, "~")
                        || (code.is(after, "=") && code.is(after + 1, "default", "delete"))
                        || (code.is(after, "->") && code.is(after + 1, code.image(first)) && code.is(after + 2, "<")));
    }

    private static Role declarationRole(Outline code, int first, int parameters) {
        int name = first;
        while (code.isDeclarationWord(name) && !code.isTypeWord(name)) {
            name++;
        }
        boolean definesType = name > first
                && (code.isClassKey(name - 1) || code.is(name - 1, "enum"))
                && (code.is(name, "{") || code.is(name + 1, "{", ":", ";", "final"));
        if (code.is(first, "typedef", "using", "extern", "static_assert") || definesType) {
            return Role.DECLARATION;
        }
        if (declaresQualifiedName(code, name)) {
            return Role.OUTER;
        }
        boolean isPrototype = parameters != Brackets.NONE
                && code.isName(parameters - 1)
                && (code.is(first, "void") || code.is(parameters + 1, ")") || code.startsDeclaration(parameters + 1));
        return isPrototype ? Role.DECLARATION : Role.VARIABLE;
    }

    /** {@code int Counter::total = 0;} */
    private static boolean declaresQualifiedName(Outline code, int type) {
        int at = code.isName(type) ? code.afterName(type) : type;
        while (code.isDeclarationWord(at) || code.is(at, "*", "&")) {
            at++;
        }
        return code.isName(at)
                && code.is(code.afterTemplateArguments(at + 1), "::")
                && !code.is(code.afterName(at), "*");
    }

    boolean is(Role... anyOf) {
        return Arrays.asList(anyOf).contains(role);
    }

    /** Whether it has the shape {@code name(…)}, with no type before the name. */
    boolean lacksType() {
        return parameters == first + 1;
    }
}
