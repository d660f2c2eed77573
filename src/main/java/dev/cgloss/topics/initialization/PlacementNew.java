package dev.cgloss.topics.initialization;

import dev.cgloss.semantics.Argument;
import dev.cgloss.semantics.Names;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Shape;
import dev.cgloss.semantics.Type;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import java.util.Arrays;
import java.util.List;
import org.eclipse.cdt.core.dom.ast.IASTInitializerClause;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTNewExpression;

/** Finds {@code new (p) T}, which passes more than a size to {@code operator new}. */
final class PlacementNew implements Matcher {
    @Override
    public void subscribe(Subscriptions on) {
        on.node(ICPPASTNewExpression.class, this::allocation);
    }

    private void allocation(ICPPASTNewExpression made, Semantics semantics, Findings findings) {
        List<IASTInitializerClause> arguments =
                made.getPlacementArguments() == null ? List.of() : List.of(made.getPlacementArguments());
        if (arguments.stream().allMatch(argument -> isOption(argument, semantics))) {
            return;
        }
        Type place = Argument.of(arguments.get(0), semantics).type().decayed();
        String variant;
        if (arguments.size() > 1 || callsOwnOperator(made, semantics) || (place.isKnown() && !place.isPointer())) {
            variant = "own-operator";
        } else {
            // The unseen class behind a pointer may be an arena with an operator of its own.
            variant = place.isPointer() && !(place.pointee().shape() instanceof Shape.Unknown)
                    ? "address"
                    : "unknown-place";
        }
        Sites.report(variant, made, semantics, findings)
                .with("type", made.getTypeId())
                .with("place", arguments.get(0))
                .withList(
                        "arguments",
                        arguments.stream().map(semantics.paste()::quote).toList());
    }

    /** These choose how the ordinary allocation behaves. */
    private boolean isOption(IASTInitializerClause argument, Semantics semantics) {
        Type type = Argument.of(argument, semantics).type();
        return type.isNamed("std::nothrow_t")
                || (type.shape() instanceof Shape.Enumeration enumeration
                        && Names.qualified(enumeration.binding()).equals("std::align_val_t"))
                || (type.isOpaque()
                        && Names.in(argument)
                                .filter(name -> name.getLastName().toString().equals("nothrow"))
                                .isPresent());
    }

    private boolean callsOwnOperator(ICPPASTNewExpression made, Semantics semantics) {
        return Arrays.stream(made.getImplicitNames())
                .flatMap(name -> Names.resolve(name).stream())
                .anyMatch(function -> function.getName().startsWith("operator new")
                        && semantics.declarations().declaratorOf(function).isPresent());
    }
}
