package dev.cgloss.semantics;

import dev.cgloss.semantics.Conversion.Step;
import dev.cgloss.semantics.Initialization.Outcome;
import java.util.List;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.jspecify.annotations.Nullable;

/**
 * What can still be wrong once overload resolution has chosen: a deleted or private function, a parameter that cannot
 * be copied, a base that is ambiguous or private.
 *
 * @param place from where access is judged; null for code outside every class
 */
record CallCheck(Semantics semantics, @Nullable IASTNode place) {

    Check of(Resolution resolution) {
        return switch (resolution.outcome()) {
            case UNKNOWN -> Check.UNKNOWN;
            case AMBIGUOUS -> Check.of(Outcome.AMBIGUOUS);
            case NO_VIABLE ->
                Check.of(
                        resolution.with(Candidate.Verdict.EXPLICIT).isEmpty()
                                ? Outcome.NO_CONSTRUCTOR
                                : Outcome.EXPLICIT);
            case CHOSEN -> of(resolution.winner().orElseThrow());
        };
    }

    Check of(Signature function) {
        return Check.failsIf(SpecialMembers.of(semantics).isDeleted(function), Outcome.DELETED)
                .and(Check.failsIf(new Access(semantics).allows(function, place).not(), Outcome.INACCESSIBLE));
    }

    Check of(Conversion conversion) {
        return switch (conversion.form()) {
            case UNKNOWN -> Check.UNKNOWN;
            case AMBIGUOUS -> Check.of(Outcome.AMBIGUOUS);
            case NONE ->
                Check.of(
                        conversion.choice() == null
                                        || conversion
                                                .choice()
                                                .with(Candidate.Verdict.EXPLICIT)
                                                .isEmpty()
                                ? Outcome.NO_CONVERSION
                                : Outcome.EXPLICIT);
            case ELLIPSIS -> conversion.from().isKnown() ? Check.FINE : Check.UNKNOWN;
            case IGNORED -> Check.FINE;
            case STANDARD, USER_DEFINED -> {
                Check check = conversion.choice() == null ? Check.FINE : of(conversion.choice());
                boolean makesObject =
                        conversion.function().filter(Signature::isConstructor).isPresent();
                check = makesObject ? check.and(ofObject(conversion.to().withoutReference())) : check;
                yield conversion.steps().contains(Step.DERIVED_TO_BASE)
                        ? check.and(ofBase(conversion.from(), conversion.to().withoutReference()))
                        : check;
            }
        };
    }

    private Check of(Candidate winner) {
        Signature function = winner.function();
        Check check = of(function);
        if (function.role() == Signature.Role.CONVERSION_FUNCTION && function.binding() != null) {
            Signature declared = Methods.of(semantics).signatureOf(function.binding());
            check = of(declared)
                    .and(ofBase(function.owner(), declared.owner()))
                    .and(ofDestructor(function.type().result()));
        }
        int objects = winner.conversions().size() - winner.arguments().size();
        for (int i = 0; i < winner.conversions().size(); i++) {
            Conversion conversion = winner.conversions().get(i);
            Argument argument = i < objects ? null : winner.arguments().get(i - objects);
            check = check.and(
                    argument != null
                                    && (conversion.to().isClass() || argument.isList())
                                    && conversion.to().isKnown()
                                    && !(argument.isList()
                                            && winner.function().role() == Signature.Role.LIST_CONSTRUCTOR)
                            ? new InitializationRules(semantics, place)
                                    .byCopy(conversion.to(), argument)
                                    .check()
                            : of(conversion));
        }
        return check;
    }

    /** Whether an object of the type can be made and destroyed here. */
    Check ofObject(Type type) {
        return Check.failsIf(Traits.of(semantics).isAbstract(type.innermostElement()), Outcome.ABSTRACT)
                .and(ofDestructor(type));
    }

    Check ofDestructor(Type type) {
        Type object = type.innermostElement();
        if (!object.isClass()) {
            return object.isOpaque() ? Check.UNKNOWN : Check.FINE;
        }
        Signature destructor = SpecialMembers.of(semantics)
                .get(object, SpecialMember.Kind.DESTRUCTOR)
                .function();
        return Check.failsIf(
                destructor == null ? Truth.UNKNOWN : of(destructor).succeeds().not(), Outcome.NO_DESTRUCTOR);
    }

    /** A base that is inherited twice is left open, and so is a private one where members and friends may use it. */
    private Check ofBase(Type source, Type target) {
        Type base = target.isPointer() ? target.pointee() : target;
        Methods methods = Methods.of(semantics);
        Type derived = source.isPointer() ? source.pointee() : source;
        List<Records.Base> steps = methods.hierarchyOf(derived).stream()
                .flatMap(type -> semantics.records().basesOf(type).stream())
                .filter(step -> methods.hierarchyOf(step.type()).contains(base.unqualified()))
                .toList();
        boolean isOnePath = steps.stream().map(Records.Base::type).distinct().count() == steps.size();
        if (!isOnePath || steps.stream().allMatch(Records.Base::isPublic)) {
            return isOnePath ? Check.FINE : Check.UNKNOWN;
        }
        return new Access(semantics).isOutsiderTo(derived, place) ? Check.of(Outcome.INACCESSIBLE) : Check.UNKNOWN;
    }
}
