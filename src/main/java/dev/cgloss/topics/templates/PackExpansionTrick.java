package dev.cgloss.topics.templates;

import dev.cgloss.semantics.Names;
import dev.cgloss.semantics.Nodes;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Type;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Match;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.cdt.core.dom.ast.IASTBinaryExpression;
import org.eclipse.cdt.core.dom.ast.IASTCastExpression;
import org.eclipse.cdt.core.dom.ast.IASTDeclarationStatement;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTEqualsInitializer;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTExpressionList;
import org.eclipse.cdt.core.dom.ast.IASTExpressionStatement;
import org.eclipse.cdt.core.dom.ast.IASTFunctionCallExpression;
import org.eclipse.cdt.core.dom.ast.IASTIdExpression;
import org.eclipse.cdt.core.dom.ast.IASTInitializerList;
import org.eclipse.cdt.core.dom.ast.IASTLiteralExpression;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTSimpleDeclSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTSimpleDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTTranslationUnit;
import org.eclipse.cdt.core.dom.ast.IASTUnaryExpression;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTPackExpansionExpression;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTSimpleTypeConstructorExpression;

/** Finds a pack that is expanded into a list only for what each element does. */
final class PackExpansionTrick implements Matcher {
    @Override
    public void subscribe(Subscriptions on) {
        on.node(ICPPASTPackExpansionExpression.class, this::expansion);
    }

    private void expansion(ICPPASTPackExpansionExpression expansion, Semantics semantics, Findings findings) {
        IASTExpression pattern = Nodes.bare(expansion.getPattern());
        List<IASTExpression> effects = effectsBeforeFiller(pattern);
        if (expansion.getParent() instanceof IASTFunctionCallExpression call) {
            Optional<IASTNode> statement = discarding(call);
            if (!effects.isEmpty() && statement.isPresent()) {
                findings.report("arguments", expansion).with("effect", effects.get(0));
            }
            return;
        }
        if (!(expansion.getParent() instanceof IASTInitializerList list) || !hasEffect(pattern)) {
            return;
        }
        IASTNode owner =
                list.getParent() instanceof IASTEqualsInitializer equals ? equals.getParent() : list.getParent();
        List<IASTNode> statements = List.of();
        if (owner instanceof IASTDeclarator variable
                && (!effects.isEmpty() || isPlainList(semantics.declarations().typeOf(variable)))) {
            statements = statementsOfDummy(variable);
        } else if (owner instanceof IASTExpression made
                && (!effects.isEmpty() || isPlainList(semantics.typeOf(made)))) {
            statements = made.getParent().getParent() instanceof IASTDeclarator variable
                    ? statementsOfDummy(variable)
                    : discarding(made).stream().toList();
        }
        if (!statements.isEmpty()) {
            report(list, effects.isEmpty() ? List.of(pattern) : effects, statements, findings);
        }
    }

    private void report(
            IASTInitializerList list, List<IASTExpression> effects, List<IASTNode> statements, Findings findings) {
        Match match = findings.report("list", statements.get(0)).with("effect", Nodes.bare(effects.get(0)));
        if (Arrays.stream(list.getClauses()).filter(value -> !isFiller(value)).count() == 1) {
            match.fix("fold", edits -> {
                String each = effects.stream().map(edits::text).collect(Collectors.joining(", "));
                boolean tight = effects.size() == 1
                        && (effects.get(0) instanceof IASTFunctionCallExpression
                                || effects.get(0) instanceof IASTUnaryExpression);
                edits.replace(statements.get(0), "(" + (tight ? each : "(" + each + ")") + ", ...);");
                statements.stream().skip(1).forEach(edits::remove);
            });
        }
    }

    /** The {@code f(x)} of {@code (f(x), 0)}. */
    private List<IASTExpression> effectsBeforeFiller(IASTExpression pattern) {
        if (!(pattern instanceof IASTExpressionList commas)) {
            return List.of();
        }
        List<IASTExpression> parts = List.of(commas.getExpressions());
        return isFiller(parts.get(parts.size() - 1))
                ? parts.stream().filter(part -> !isFiller(part)).toList()
                : List.of();
    }

    /** {@code 0}, {@code false} or {@code void()}. */
    private boolean isFiller(IASTNode value) {
        IASTNode bare = Nodes.bare(value);
        return bare instanceof IASTLiteralExpression
                || (bare instanceof ICPPASTSimpleTypeConstructorExpression made
                        && made.getDeclSpecifier() instanceof IASTSimpleDeclSpecifier
                        && Nodes.valuesOf(made.getInitializer()).stream().allMatch(this::isFiller));
    }

    private boolean hasEffect(IASTExpression pattern) {
        return pattern instanceof IASTExpressionList
                || Nodes.within(pattern, IASTExpression.class).stream()
                        .anyMatch(part -> part instanceof IASTFunctionCallExpression || Nodes.isAssignment(part));
    }

    /** An array of class objects may be there for their destructors. */
    private boolean isPlainList(Type type) {
        return type.element().isScalar()
                || (type.isNamed("std::initializer_list") && type.argument(0).isScalar());
    }

    /** The declaration of a local that nothing reads, and the statements that silence the warning about that. */
    private List<IASTNode> statementsOfDummy(IASTDeclarator variable) {
        if (!(variable.getParent() instanceof IASTSimpleDeclaration declaration
                && declaration.getDeclarators().length == 1)) {
            return List.of();
        }
        // Outside a template there is no pack, so a declaration at the top of a paste was cut from a function.
        boolean isLoose = declaration.getParent() instanceof IASTTranslationUnit;
        IASTNode statement = isLoose ? declaration : declaration.getParent();
        if (!isLoose && !(statement instanceof IASTDeclarationStatement)) {
            return List.of();
        }
        String name = Names.declaredBy(variable).toString();
        List<IASTNode> statements = new ArrayList<>(List.of(statement));
        for (IASTIdExpression use : Nodes.within(statement.getParent(), IASTIdExpression.class)) {
            if (use.getName().toString().equals(name)) {
                Optional<IASTNode> silencer = discarding(use);
                if (silencer.isEmpty()) {
                    return List.of();
                }
                statements.add(silencer.get());
            }
        }
        return statements;
    }

    /** The statement that throws a value away, through any cast to {@code void} or {@code std::ignore =}. */
    private Optional<IASTNode> discarding(IASTExpression value) {
        IASTNode user = Nodes.user(value);
        if (user instanceof IASTCastExpression
                || isUnusedMacro(user)
                || (user instanceof IASTBinaryExpression assignment
                        && Nodes.isAssignment(assignment)
                        && Names.in(assignment.getOperand1())
                                .filter(name -> name.toString().equals("std::ignore"))
                                .isPresent())) {
            return discarding((IASTExpression) user);
        } else if (user.getParent() instanceof ICPPASTSimpleTypeConstructorExpression cast
                && cast.getDeclSpecifier() instanceof IASTSimpleDeclSpecifier) {
            return discarding(cast);
        }
        return user instanceof IASTExpressionStatement statement ? Optional.of(statement) : Optional.empty();
    }

    /** A call such as {@code Q_UNUSED(x)}, of a macro that is defined out of sight. */
    private boolean isUnusedMacro(IASTNode user) {
        return user instanceof IASTFunctionCallExpression call
                && Names.in(call.getFunctionNameExpression())
                        .filter(name -> name.toString().contains("UNUSED"))
                        .isPresent();
    }
}
