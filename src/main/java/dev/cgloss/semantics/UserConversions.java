package dev.cgloss.semantics;

import dev.cgloss.semantics.Candidate.Verdict;
import dev.cgloss.semantics.Conversion.Binding;
import dev.cgloss.semantics.Conversion.Form;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Chooses a converting constructor or a conversion function ([over.match.copy], [over.match.conv], [over.match.ref]).
 *
 * @param isDirect whether explicit functions count
 */
record UserConversions(Semantics semantics, boolean isDirect) {

    Conversion toObject(Argument argument, Type to) {
        Overloads overloads = Overloads.of(semantics);
        List<Candidate> candidates = new ArrayList<>();
        if (to.isClass()) {
            for (Signature constructor : Methods.of(semantics).constructorsOf(to)) {
                Candidate candidate = overloads.tryConstructor(constructor, to, List.of(argument), first -> false);
                candidates.add(isDirect ? candidate : candidate.unlessExplicit());
            }
        }
        for (Signature function : functionsOf(argument, to)) {
            Argument result = Argument.of(Value.resultOf(function.type().result()));
            Conversion after = Conversions.of(semantics).implicit(result, to, false);
            if (!function.isExplicit().isYes() || after.rankOfSteps() == Conversion.Rank.EXACT_MATCH) {
                consider(function, argument, after, candidates);
            }
        }
        return choose(candidates, argument, to);
    }

    /** Only a function whose result the reference binds directly: first those that give lvalues, then the others. */
    Conversion toReference(Argument argument, Type reference) {
        for (boolean lvalues : List.of(true, false)) {
            List<Candidate> candidates = new ArrayList<>();
            for (Signature function : functionsOf(argument, reference)) {
                Value result = Value.resultOf(function.type().result());
                if (!result.type().isKnown()) {
                    consider(function, argument, Conversion.of(Form.UNKNOWN, result.type(), reference), candidates);
                } else if (lvalues == (result.category() == Category.LVALUE)) {
                    consider(function, argument, Conversions.of(semantics).bindDirectly(result, reference), candidates);
                }
            }
            Conversion conversion = choose(candidates, argument, reference);
            if (conversion.form() != Form.NONE) {
                return conversion;
            }
        }
        return Conversion.of(Form.NONE, argument.type(), reference);
    }

    private List<Signature> functionsOf(Argument argument, Type to) {
        return !argument.type().isClass()
                ? List.of()
                : Methods.of(semantics).conversionFunctionsOf(argument.type()).stream()
                        .flatMap(function -> function.isTemplate()
                                ? Deduction.of(semantics).forConversion(function, to).stream()
                                : Stream.of(function))
                        .toList();
    }

    private void consider(Signature function, Argument object, Conversion after, List<Candidate> candidates) {
        if (after.form() != Form.NONE) {
            Candidate candidate = Overloads.of(semantics)
                    .tryCall(function, object.value(), List.of())
                    .yielding(after);
            candidate = after.form() == Form.UNKNOWN && candidate.mayBeViable()
                    ? candidate.judged(Verdict.UNKNOWN)
                    : candidate;
            candidates.add(isDirect ? candidate : candidate.unlessExplicit());
        }
    }

    private Conversion choose(List<Candidate> candidates, Argument argument, Type to) {
        Methods methods = Methods.of(semantics);
        boolean seesAll = (!argument.type().isClass() || methods.seesAllOf(argument.type()))
                && (!to.isClass() || Overloads.of(semantics).seesAllConstructorsOf(to));
        Resolution choice = new Contest(semantics).among(candidates, seesAll);
        Form form = switch (choice.outcome()) {
            case CHOSEN -> Form.USER_DEFINED;
            case AMBIGUOUS -> Form.AMBIGUOUS;
            case NO_VIABLE -> Form.NONE;
            case UNKNOWN -> Form.UNKNOWN;
        };
        Conversion after = choice.winner().map(Candidate::result).orElse(null);
        return after == null
                ? new Conversion(
                        form, form == Form.USER_DEFINED ? to : argument.type(), to, List.of(), Binding.NONE, choice)
                : new Conversion(form, after.from(), to, after.steps(), after.binding(), choice);
    }
}
