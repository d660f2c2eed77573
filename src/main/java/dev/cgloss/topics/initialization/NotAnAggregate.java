package dev.cgloss.topics.initialization;

import dev.cgloss.semantics.Aggregates;
import dev.cgloss.semantics.Aggregates.Obstacle;
import dev.cgloss.semantics.Aggregates.Reason;
import dev.cgloss.semantics.Argument;
import dev.cgloss.semantics.DeferredChecks;
import dev.cgloss.semantics.Designation;
import dev.cgloss.semantics.Initialization;
import dev.cgloss.semantics.Initializations;
import dev.cgloss.semantics.Methods;
import dev.cgloss.semantics.Nodes;
import dev.cgloss.semantics.Resolution;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Signature;
import dev.cgloss.semantics.Subobject;
import dev.cgloss.semantics.Traits;
import dev.cgloss.semantics.Type;
import dev.cgloss.source.Standard;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Match;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.cdt.core.dom.ast.IASTBinaryExpression;
import org.eclipse.cdt.core.dom.ast.IASTCompositeTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTEqualsInitializer;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTFieldReference;
import org.eclipse.cdt.core.dom.ast.IASTFunctionCallExpression;
import org.eclipse.cdt.core.dom.ast.IASTInitializerList;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.jspecify.annotations.Nullable;

/** Finds member values in braces for a class that only a constructor can initialize, and that has none for them. */
final class NotAnAggregate implements Matcher {
    @Override
    public void subscribe(Subscriptions on) {
        on.node(IASTInitializerList.class, this::list);
    }

    private void list(IASTInitializerList list, Semantics semantics, Findings findings) {
        Initializations all = Initializations.of(semantics);
        Initialization made = all.by(list)
                .or(() -> intendedType(list, semantics)
                        .filter(Type::isClass)
                        .map(type -> all.trying(
                                type, Initialization.Syntax.COPY_LIST, List.of(Argument.of(list, semantics)))))
                .orElse(null);
        if (made == null || !made.type().withoutReference().isClass()) {
            return;
        }
        Type type = made.type().withoutReference().unqualified();
        List<Obstacle> obstacles = Aggregates.of(semantics).obstaclesIn(type);
        if (obstacles.isEmpty() || !Sites.isChecked(list, semantics) || !Sites.isSettled(list, semantics)) {
            return;
        }
        if (made.outcome() == Initialization.Outcome.NO_CONSTRUCTOR
                && list.getSize() > 0
                && !Sites.isLibraryClass(type, semantics)
                && !Subobject.allOf(type, semantics).isEmpty()) {
            report(list, type, obstacles, semantics, findings);
        } else if (semantics.standard() == Standard.CPP98
                && list.getParent() instanceof IASTEqualsInitializer
                && made.type().isClass()) {
            Sites.report("before-cpp11", list, semantics, findings).with("type", type);
        }
    }

    /** Where no overload takes the list, it has no receiver; but in these places only one type can have been meant. */
    private Optional<Type> intendedType(IASTInitializerList list, Semantics semantics) {
        IASTNode parent = list.getParent();
        if (parent instanceof IASTInitializerList outer) {
            return Initializations.of(semantics)
                    .by(outer)
                    .filter(whole -> Sites.isSequence(whole.type())
                            && fitsNothing(whole.resolution())
                            && whole.values().stream().allMatch(Argument::isList))
                    .map(whole -> whole.type().argument(0));
        } else if (!(parent instanceof IASTExpression)
                || !fitsNothing(semantics.calls().resolutionAt(parent).orElse(null))) {
            return Optional.empty();
        } else if (Nodes.isBinary(parent, IASTBinaryExpression.op_assign)) {
            return Optional.of(semantics.typeOf(((IASTBinaryExpression) parent).getOperand1()));
        }
        return parent instanceof IASTFunctionCallExpression call
                        && call.getFunctionNameExpression() instanceof IASTFieldReference member
                        && member.getFieldName().toString().equals("push_back")
                ? Optional.of(semantics.typeOf(member.getFieldOwner()))
                        .filter(Sites::isSequence)
                        .map(sequence -> sequence.argument(0))
                : Optional.empty();
    }

    private boolean fitsNothing(@Nullable Resolution resolution) {
        return resolution != null && resolution.outcome() == Resolution.Outcome.NO_VIABLE;
    }

    private void report(
            IASTInitializerList list, Type type, List<Obstacle> obstacles, Semantics semantics, Findings findings) {
        List<Signature> constructors = Methods.of(semantics).declaredIn(type).stream()
                .filter(Signature::isConstructor)
                .toList();
        boolean onlyDefaulted = constructors.stream()
                .noneMatch(c -> c.isUserProvided() || !c.isExplicit().isNo());
        // The obstacle to name is one that no other standard would lift.
        Obstacle obstacle = obstacles.stream()
                .filter(each -> variantOf(each, onlyDefaulted).equals("no-constructor"))
                .findFirst()
                .orElse(obstacles.get(0));
        String variant = variantOf(obstacle, onlyDefaulted);
        Match match = Sites.report(variant, list, semantics, findings)
                .with("type", type)
                .with("values", list)
                .with("name", obstacle.name())
                .withPhrase(
                        "reason",
                        obstacle.reason().name().toLowerCase(Locale.ROOT).replace('_', '-'));
        if (constructors.isEmpty() && Designation.allIn(list).isEmpty()) {
            offerConstructor(match, list, type, semantics);
        } else if (obstacles.size() == 1
                && variant.equals("defaulted")
                && constructors.get(0).isDefaulted()) {
            constructors
                    .get(0)
                    .declaration()
                    .flatMap(name -> Nodes.enclosing(name, IASTDeclaration.class))
                    .ifPresent(declaration -> match.fix("remove-constructor", edits -> edits.remove(declaration)));
        }
    }

    private String variantOf(Obstacle obstacle, boolean onlyDefaulted) {
        if (obstacle.reason() == Reason.BASE) {
            return "base";
        } else if (obstacle.reason() == Reason.DEFAULT_MEMBER_INITIALIZER) {
            return "member-default";
        }
        return obstacle.reason() == Reason.CONSTRUCTOR && onlyDefaulted ? "defaulted" : "no-constructor";
    }

    private void offerConstructor(Match match, IASTInitializerList list, Type type, Semantics semantics) {
        List<Subobject> parts = Subobject.allOf(type, semantics);
        IASTCompositeTypeSpecifier body = semantics.records().definitionOf(type).orElseThrow();
        String name = body.getName().getLastName().toString();
        if (parts.size() != list.getSize()
                || name.isEmpty()
                || type.isUnion()
                || DeferredChecks.isTemplated(body)
                || parts.stream().anyMatch(part -> !canBePassed(part, semantics))) {
            return;
        }
        String constructor = name
                + parts.stream()
                        .map(part -> part.type().declaring(part.name()))
                        .collect(Collectors.joining(", ", "(", ") : "))
                + parts.stream()
                        .map(part -> part.name() + "(" + part.name() + ")")
                        .collect(Collectors.joining(", ", "", " {}"));
        match.fix(
                "add-constructor", edits -> Sites.addPublic(edits, body, List.of(name + "() = default;", constructor)));
    }

    private boolean canBePassed(Subobject part, Semantics semantics) {
        return !part.isBase()
                && !part.name().isEmpty()
                && !part.type().isArray()
                && Traits.of(semantics).isCopyConstructible(part.type()).isYes();
    }
}
