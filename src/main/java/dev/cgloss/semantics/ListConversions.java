package dev.cgloss.semantics;

import dev.cgloss.semantics.Conversion.Binding;
import dev.cgloss.semantics.Conversion.Form;
import dev.cgloss.semantics.Conversion.Step;
import java.util.ArrayList;
import java.util.List;

/** How a braced list converts to a parameter ([over.ics.list]). */
record ListConversions(Semantics semantics) {

    static boolean isInitializerList(Type type) {
        return type.isNamed("std::initializer_list");
    }

    Conversion convert(Argument list, Type to, boolean allowsUser) {
        Conversions conversions = Conversions.of(semantics);
        List<Argument> items = list.items();
        Type object = to.withoutReference();
        Argument sole = items.size() == 1 && !items.get(0).isList() && !list.isDesignated() ? items.get(0) : null;
        Truth related = sole == null ? Truth.NO : conversions.isRelated(sole.type(), object);
        Truth aggregate = Aggregates.of(semantics).isAggregate(object);
        if (related == Truth.UNKNOWN || items.stream().anyMatch(item -> item.standsForSeveral(semantics))) {
            return result(Form.UNKNOWN, to);
        } else if (sole != null && related.isYes() && (to.isReference() || aggregate.isYes())) {
            return conversions.implicit(sole, to, allowsUser);
        } else if (to.isReference()) {
            return Conversions.takesRvalues(to)
                    ? conversions
                            .implicit(list, object.unqualified(), allowsUser)
                            .bound(to, Binding.CONVERTED)
                    : result(Form.NONE, to);
        } else if (list.isDesignated() && !(to.isClass() && aggregate.isYes())) {
            return result(aggregate.isNo() ? Form.NONE : Form.UNKNOWN, to);
        } else if (isInitializerList(to)) {
            return worstOf(items, to.argument(0), to);
        } else if (to.isArray()) {
            return toArray(items, to);
        } else if (!to.isClass()) {
            return sole != null
                    ? conversions.implicit(sole, to, allowsUser)
                    : result(items.isEmpty() ? Form.STANDARD : Form.NONE, to);
        } else if (!allowsUser || aggregate == Truth.UNKNOWN) {
            return result(allowsUser ? Form.UNKNOWN : Form.NONE, to);
        }
        return aggregate.isYes() ? toAggregate(list, to) : byConstructor(list, to, related.isYes());
    }

    private Conversion toArray(List<Argument> items, Type to) {
        if (items.size() == 1
                && to.element().isCharacter()
                && items.get(0).expression().filter(Literals::isString).isPresent()) {
            return result(Form.STANDARD, to);
        }
        long bound = to.bound().orElse(items.size());
        List<Argument> all = new ArrayList<>(items);
        if (bound > items.size()) {
            all.add(Argument.EMPTY_BRACES);
        }
        return bound < items.size() ? result(Form.NONE, to) : worstOf(all, to.element(), to);
    }

    private Conversion worstOf(List<Argument> items, Type element, Type to) {
        Conversion worst = result(Form.STANDARD, to);
        for (Argument item : items) {
            Conversion next = Conversions.of(semantics).implicit(item, element);
            if (next.form() == Form.NONE) {
                return result(Form.NONE, to);
            } else if (next.rank().compareTo(worst.rank()) > 0) {
                worst = next;
            }
        }
        Form form = worst.form() == Form.AMBIGUOUS ? Form.USER_DEFINED : worst.form();
        return Conversion.of(form, Type.UNKNOWN, to, worst.steps().toArray(Step[]::new));
    }

    private Conversion toAggregate(Argument list, Type to) {
        Truth fits = new AggregateCheck(semantics, (value, part) -> {
                    Truth exists =
                            Conversions.of(semantics).implicit(value, part).exists();
                    return exists.isYes()
                            ? Check.FINE
                            : exists.isNo() ? Check.of(Initialization.Outcome.NO_CONVERSION) : Check.UNKNOWN;
                })
                .ofBraces(to, list)
                .succeeds();
        return result(fits.isYes() ? Form.USER_DEFINED : fits.isNo() ? Form.NONE : Form.UNKNOWN, to);
    }

    private Conversion byConstructor(Argument list, Type to, boolean holdsOwnClass) {
        Resolution choice = Overloads.of(semantics).constructingFromList(to, list);
        if (holdsOwnClass
                && choice.function()
                        .filter(f -> f.role() != Signature.Role.LIST_CONSTRUCTOR)
                        .isPresent()) {
            return Conversions.of(semantics).implicit(list.items().get(0), to);
        }
        Form form = switch (choice.outcome()) {
            case CHOSEN -> Form.USER_DEFINED;
            case AMBIGUOUS -> Form.AMBIGUOUS;
            case NO_VIABLE -> Form.NONE;
            case UNKNOWN -> Form.UNKNOWN;
        };
        return new Conversion(form, to, to, List.of(), Binding.NONE, choice);
    }

    private static Conversion result(Form form, Type to) {
        return Conversion.of(form, Type.UNKNOWN, to);
    }
}
