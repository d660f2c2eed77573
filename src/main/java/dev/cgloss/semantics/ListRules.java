package dev.cgloss.semantics;

import dev.cgloss.semantics.Initialization.Kind;
import dev.cgloss.semantics.Initialization.Outcome;
import dev.cgloss.semantics.Initialization.Syntax;
import dev.cgloss.source.Standard;
import java.util.List;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPEnumeration;
import org.jspecify.annotations.Nullable;

/** The cases of [dcl.init.list], in its order. */
record ListRules(InitializationRules rules) {

    Initialization apply(Type type, Syntax syntax, Argument list) {
        Semantics semantics = rules.semantics();
        List<Argument> items = list.items();
        Argument sole = items.size() == 1 && !items.get(0).isList() && !list.isDesignated() ? items.get(0) : null;
        Truth related =
                sole == null ? Truth.NO : Conversions.of(semantics).isRelated(sole.type(), type.withoutReference());
        Truth aggregate = Aggregates.of(semantics).isAggregate(type);
        Kind kind = type.isReference()
                ? Kind.REFERENCE
                : aggregate.isYes() && !related.isYes() ? Kind.AGGREGATE : items.isEmpty() ? Kind.VALUE : Kind.LIST;
        Initialization start = Initialization.of(type, syntax, List.of(list), kind);
        Syntax plain = syntax == Syntax.DIRECT_LIST ? Syntax.PARENTHESES : Syntax.COPY;
        if (sole != null && type.isArray() && InitializationRules.isStringFor(type, sole)) {
            return rules.fromString(start, sole);
        } else if (aggregate == Truth.UNKNOWN
                || (related == Truth.UNKNOWN && !type.isArray() && !type.isScalar())
                || isCutOff(list)) {
            return start.requiring(Check.UNKNOWN);
        } else if (sole != null && related.isYes() && (type.isReference() || (aggregate.isYes() && type.isClass()))) {
            return start.doneBy(rules.apply(type, plain, items));
        } else if (aggregate.isYes()) {
            return start.requiring(new AggregateCheck(semantics, this::element).ofBraces(type, list));
        } else if (type.isReference()) {
            Initialization bound =
                    start.doneBy(rules.ofObject(type.withoutReference(), Syntax.COPY_LIST, List.of(list)));
            return bound.through(bound.resolution(), Conversions.of(semantics).implicit(list, type))
                    .requiring(Check.failsIf(Truth.of(!Conversions.takesRvalues(type)), Outcome.NO_CONVERSION));
        } else if (list.isDesignated()) {
            return start.requiring(Check.of(type.isClass() ? Outcome.NO_CONSTRUCTOR : Outcome.NO_CONVERSION));
        } else if (ListConversions.isInitializerList(type)) {
            return start.requiring(elements(items, type.argument(0)));
        } else if (type.isClass()) {
            return byConstructor(start, list, sole);
        } else if (sole == null) {
            return start.requiring(
                    items.size() > 1
                            ? new Check(Outcome.TOO_MANY_VALUES, items.get(1).clause())
                            : items.isEmpty() ? Check.FINE : Check.UNKNOWN);
        }
        Type target =
                isEnumFromNumber(type, syntax, sole) ? Arithmetic.of(semantics).underlyingType(type) : type;
        Initialization converted = rules.apply(target, plain, items);
        return start.doneBy(converted).requiring(narrowing(sole, converted.conversion()));
    }

    private boolean isCutOff(Argument list) {
        return list.items().stream().anyMatch(item -> item.standsForSeveral(rules.semantics()))
                || (list.clause() != null && rules.semantics().paste().isIncomplete(list.clause()));
    }

    private boolean isEnumFromNumber(Type type, Syntax syntax, Argument value) {
        return syntax == Syntax.DIRECT_LIST
                && rules.semantics().standard().atLeast(Standard.CPP17)
                && type.shape() instanceof Shape.Enumeration enumeration
                && enumeration.binding() instanceof ICPPEnumeration cpp
                && (cpp.isScoped() || cpp.getFixedType() != null)
                && !value.type().isSameUnqualified(type)
                && !value.type().isClass();
    }

    private Initialization byConstructor(Initialization start, Argument list, @Nullable Argument sole) {
        Resolution resolution = Overloads.of(rules.semantics()).constructingFromList(start.type(), list);
        Candidate winner = resolution.winner().orElse(null);
        boolean takesList = winner != null && winner.function().role() == Signature.Role.LIST_CONSTRUCTOR;
        if (sole != null && !takesList && rules.convertsItselfTo(sole.type(), start.type())) {
            return start.through(resolution.doubted(), null).requiring(Check.UNKNOWN);
        } else if (sole != null
                && winner != null
                && !takesList
                && sole.value().category() == Category.PRVALUE
                && sole.type().isSameUnqualified(start.type())) {
            return start.doneBy(rules.apply(
                    start.type(),
                    start.syntax() == Syntax.DIRECT_LIST ? Syntax.PARENTHESES : Syntax.COPY,
                    List.of(sole)));
        }
        Initialization made = rules.byConstructor(start, resolution);
        if (winner == null) {
            return made;
        } else if (start.syntax() == Syntax.COPY_LIST) {
            made = made.requiring(Check.failsIf(winner.function().isExplicit(), Outcome.EXPLICIT));
        }
        if (takesWholeList(winner, list)) {
            return made.requiring(elements(
                    list.items(),
                    winner.function().parameter(0).withoutReference().argument(0)));
        }
        for (int i = 0;
                i < list.items().size() && i < winner.function().parameters().size();
                i++) {
            Argument item = list.items().get(i);
            made = item.isList()
                    ? made
                    : made.requiring(narrowing(item, winner.conversions().get(i)));
        }
        return made;
    }

    /** As opposed to taking one element that is itself an {@code initializer_list}, or a list for one. */
    static boolean takesWholeList(Candidate winner, Argument list) {
        return winner.arguments().equals(List.of(list));
    }

    private Check elements(List<Argument> items, Type type) {
        return items.stream().map(item -> element(item, type)).reduce(Check.FINE, Check::and);
    }

    private Check element(Argument value, Type type) {
        Initialization element = rules.byCopy(type, value);
        return element.check()
                .and(value.isList() ? Check.FINE : narrowing(value, element.conversion()))
                .blaming(value.clause());
    }

    private Check narrowing(Argument value, @Nullable Conversion conversion) {
        if (conversion == null
                || !conversion.exists().isYes()
                || !conversion.to().withoutReference().isArithmetic()) {
            return Check.FINE;
        }
        Truth narrows = Narrowing.of(rules.semantics())
                .narrows(conversion, value.expression().orElse(null));
        return Check.failsIf(narrows, Outcome.NARROWING).blaming(value.clause());
    }
}
