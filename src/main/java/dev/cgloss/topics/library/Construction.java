package dev.cgloss.topics.library;

import dev.cgloss.semantics.LibraryType;
import dev.cgloss.semantics.LibraryTypes;
import dev.cgloss.semantics.Names;
import dev.cgloss.semantics.Nodes;
import dev.cgloss.semantics.Parameters;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Match;
import dev.cgloss.topics.Subscriptions;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.cdt.core.dom.ast.IASTCompositeTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTEqualsInitializer;
import org.eclipse.cdt.core.dom.ast.IASTFunctionCallExpression;
import org.eclipse.cdt.core.dom.ast.IASTInitializer;
import org.eclipse.cdt.core.dom.ast.IASTInitializerList;
import org.eclipse.cdt.core.dom.ast.IASTNamedTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTSimpleDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTStandardFunctionDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTStatement;
import org.eclipse.cdt.core.dom.ast.IType;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTConstructorChainInitializer;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTNewExpression;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTPackExpansionExpression;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTSimpleTypeConstructorExpression;

/**
 * An object of a library class that is made from arguments in parentheses or braces.
 *
 * @param node a declarator, a member initializer, a {@code new}, a {@code T(…)} or a {@code T{…}}
 * @param name of the variable or member; the type's spelling for an object that has none
 */
record Construction(IASTNode node, String name, LibraryType type, List<IASTNode> arguments, boolean hasBraces) {
    static void subscribe(Subscriptions on, Subscriptions.Handler<Construction> handler) {
        Subscriptions.Handler<IASTNode> read = (node, semantics, findings) -> {
            if (semantics.isCpp()) {
                at(node, semantics)
                        .filter(made -> made.arguments().stream()
                                .noneMatch(argument -> argument instanceof ICPPASTPackExpansionExpression
                                        || semantics.paste().isSynthetic(argument)))
                        .ifPresent(made -> handler.match(made, semantics, findings));
            }
        };
        on.node(IASTDeclarator.class, read);
        on.node(ICPPASTConstructorChainInitializer.class, read);
        on.node(ICPPASTNewExpression.class, read);
        on.node(ICPPASTSimpleTypeConstructorExpression.class, read);
        on.node(IASTFunctionCallExpression.class, read);
    }

    private static Optional<Construction> at(IASTNode node, Semantics semantics) {
        LibraryTypes library = LibraryTypes.of(semantics);
        if (node instanceof IASTStandardFunctionDeclarator function && isMisreadAsFunction(function, semantics)) {
            return library.returnedBy(function)
                    .map(type -> new Construction(
                            node, function.getName().toString(), type, List.of(function.getParameters()), false));
        } else if (node instanceof IASTFunctionCallExpression call) {
            return Names.in(call.getFunctionNameExpression())
                    .flatMap(library::namedBy)
                    .map(type -> new Construction(node, type.spelling(), type, List.of(call.getArguments()), false));
        }
        IASTInitializer initializer = Nodes.initializerOf(node).orElse(null);
        boolean hasBraces = initializer instanceof IASTInitializerList
                || (initializer instanceof IASTEqualsInitializer equals
                        && equals.getInitializerClause() instanceof IASTInitializerList);
        if (initializer == null || (initializer instanceof IASTEqualsInitializer && !hasBraces)) {
            return Optional.empty();
        }
        return typeMadeBy(node, semantics)
                .map(type -> new Construction(
                        node,
                        nameOf(node).orElse(type.spelling()),
                        type,
                        List.copyOf(Nodes.valuesOf(initializer)),
                        hasBraces));
    }

    private static Optional<LibraryType> typeMadeBy(IASTNode node, Semantics semantics) {
        LibraryTypes library = LibraryTypes.of(semantics);
        if (node instanceof IASTDeclarator declarator) {
            return library.declaredBy(declarator);
        } else if (node instanceof ICPPASTNewExpression made) {
            return library.namedBy(made.getTypeId());
        } else if (node instanceof ICPPASTConstructorChainInitializer member) {
            return library.namedBy(member.getMemberInitializerId())
                    .or(() -> Names.resolve(member.getMemberInitializerId())
                            .flatMap(semantics.declarations()::declaratorOf)
                            .flatMap(library::declaredBy));
        }
        return library.namedBy(((ICPPASTSimpleTypeConstructorExpression) node).getDeclSpecifier());
    }

    private static Optional<String> nameOf(IASTNode node) {
        if (node instanceof IASTDeclarator declarator) {
            return Optional.of(Names.declaredBy(declarator).toString());
        }
        return node instanceof ICPPASTConstructorChainInitializer member
                ? Optional.of(member.getMemberInitializerId().toString())
                : Optional.empty();
    }

    /** Whether {@code T v(n);} was parsed as a function only because the fragment does not declare {@code n}. */
    static boolean isMisreadAsFunction(IASTStandardFunctionDeclarator function, Semantics semantics) {
        if (!(function.getParent() instanceof IASTSimpleDeclaration declaration)
                || declaration.getParent() instanceof IASTCompositeTypeSpecifier
                || function.getParameters().length == 0) {
            return false;
        }
        boolean isInBlock = declaration.getParent() instanceof IASTStatement;
        return Arrays.stream(function.getParameters())
                .allMatch(parameter -> parameter.getDeclarator().getNestedDeclarator() != null
                        ? parameter.getDeclSpecifier() instanceof IASTNamedTypeSpecifier callee
                                && Operands.makesIterator(callee.getName())
                                && Names.resolve(callee.getName())
                                        .filter(IType.class::isInstance)
                                        .isEmpty()
                        : !Parameters.isCertain(parameter.getDeclarator(), semantics)
                                && parameter.getDeclarator().getPointerOperators().length == 0
                                && (isInBlock
                                        || isSpelledLikeAValue(semantics.paste().quote(parameter))));
    }

    private static boolean isSpelledLikeAValue(String name) {
        return name.equals(name.toUpperCase(Locale.ROOT))
                || (Character.isLowerCase(name.charAt(0)) && !name.endsWith("_t") && !name.contains("::"));
    }

    /** Reports the construction, and fills {@code name}. */
    Match report(String variant, Semantics semantics, Findings findings) {
        return Places.report(variant, node, semantics, findings).with("name", name);
    }
}
