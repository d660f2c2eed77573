package dev.cgloss.topics.initialization;

import dev.cgloss.semantics.Builtin;
import dev.cgloss.semantics.Declarations;
import dev.cgloss.semantics.Names;
import dev.cgloss.semantics.Nodes;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Traits;
import dev.cgloss.semantics.Type;
import dev.cgloss.source.Span;
import dev.cgloss.topics.Edits;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Match;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.cdt.core.dom.ast.IASTArrayDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTCompositeTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTDeclSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTDeclarationStatement;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTFieldReference;
import org.eclipse.cdt.core.dom.ast.IASTFunctionCallExpression;
import org.eclipse.cdt.core.dom.ast.IASTFunctionDefinition;
import org.eclipse.cdt.core.dom.ast.IASTIdExpression;
import org.eclipse.cdt.core.dom.ast.IASTNamedTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTParameterDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTSimpleDeclSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTSimpleDeclaration;
import org.eclipse.cdt.core.dom.ast.IFunction;
import org.eclipse.cdt.core.dom.ast.IType;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTFunctionDeclarator;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTQualifiedName;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTTemplateDeclaration;
import org.eclipse.cdt.core.parser.IToken;

/** Finds a declaration that reads like an object with an initializer, and declares a function. */
final class MostVexingParse implements Matcher {
    /** The names that the paste calls with no arguments, or defines as functions: it means those to be functions. */
    private record Meant(Set<String> functions) {
        static Meant in(Semantics semantics) {
            Set<String> names = new HashSet<>();
            for (IASTNode node : semantics.nodes()) {
                if (node instanceof IASTFunctionDefinition definition
                        && !(definition.getParent() instanceof IASTCompositeTypeSpecifier)) {
                    names.add(Names.declaredBy(definition.getDeclarator()).toString());
                } else if (node instanceof IASTFunctionCallExpression call
                        && call.getArguments().length == 0
                        && call.getFunctionNameExpression() instanceof IASTIdExpression callee) {
                    names.add(callee.getName().toString());
                }
            }
            return new Meant(names);
        }
    }

    @Override
    public void subscribe(Subscriptions on) {
        on.node(ICPPASTFunctionDeclarator.class, this::declaration);
        on.node(IASTFieldReference.class, this::use);
    }

    private void declaration(ICPPASTFunctionDeclarator function, Semantics semantics, Findings findings) {
        if (!isVexing(function, semantics)) {
            return;
        }
        IASTParameterDeclaration[] parameters = function.getParameters();
        Type result = semantics.declarations().typeOf(function).result();
        Match match = findings.report(parameters.length == 0 ? "empty" : "arguments", function)
                .with("name", function.getName())
                .with(
                        "type",
                        result.isSpellable()
                                ? result.toString()
                                : semantics
                                        .paste()
                                        .quote(Declarations.specifiersOf(function)
                                                .orElseThrow()));
        if (parameters.length > 0) {
            match.with("parameter", parameters[0])
                    .fix(
                            "extra-parentheses",
                            edits -> edits.replace(parameters[0], "(" + edits.text(parameters[0]) + ")"));
            return;
        }
        match.fix("braces", edits -> edits.replace(afterName(function, edits), "{}"));
        if (Traits.of(semantics).isLeftIndeterminate(result).isNo()) {
            match.fix("no-parentheses", edits -> edits.replace(afterName(function, edits), ""));
        }
    }

    private Span afterName(IASTDeclarator function, Edits edits) {
        return Span.at(edits.editable(function.getName()).end())
                .through(Span.at(edits.editable(function).end()));
    }

    private void use(IASTFieldReference member, Semantics semantics, Findings findings) {
        if (semantics.isCpp()
                && Nodes.bare(member.getFieldOwner()) instanceof IASTIdExpression id
                && Names.resolve(id.getName())
                                .filter(IFunction.class::isInstance)
                                .flatMap(semantics.declarations()::declaratorOf)
                                .orElse(null)
                        instanceof ICPPASTFunctionDeclarator function
                && isVexing(function, semantics)
                && Sites.isChecked(member, semantics)) {
            findings.report("used-as-object", member)
                    .with("name", id)
                    .with("member", member.getFieldName())
                    .with("line", semantics.paste().lineOf(function));
        }
    }

    private boolean isVexing(ICPPASTFunctionDeclarator function, Semantics semantics) {
        if (!(function.getParent() instanceof IASTSimpleDeclaration declaration)
                || declaration.getParent() instanceof IASTCompositeTypeSpecifier
                || declaration.getParent() instanceof ICPPASTTemplateDeclaration
                || declaration.getDeclSpecifier().getStorageClass() == IASTDeclSpecifier.sc_extern
                || Declarations.isTypedef(function)
                || function.getNestedDeclarator() != null
                || function.getName() instanceof ICPPASTQualifiedName
                || !endsWithParameters(function, semantics)
                || !Arrays.stream(function.getParameters()).allMatch(each -> readsAsValue(each, semantics))
                || semantics.paste().isIncomplete(function)
                || semantics.paste().tokens().of(declaration.getDeclSpecifier()).isEmpty()) {
            return false;
        }
        Type result = semantics.declarations().typeOf(function).result();
        boolean mayBeClass = result.isClass() || result.isOpaque();
        boolean isAssumed = semantics.paste().isScopeAssumed(declaration);
        boolean isInBlock = !isAssumed && declaration.getParent() instanceof IASTDeclarationStatement;
        return !result.is(Builtin.VOID)
                && !result.isReference()
                && (isInBlock || (mayBeClass && (isAssumed || function.getParameters().length > 0)))
                && !semantics
                        .subject(Meant.class, Meant::in)
                        .functions()
                        .contains(function.getName().toString());
    }

    /** No {@code ...}, {@code noexcept} or {@code -> T}, which no initializer has. */
    private boolean endsWithParameters(ICPPASTFunctionDeclarator function, Semantics semantics) {
        List<IToken> tokens = semantics.paste().tokens().of(function);
        IASTParameterDeclaration[] parameters = function.getParameters();
        IASTNode last = parameters.length == 0 ? function.getName() : parameters[parameters.length - 1];
        int trailing = parameters.length == 0 ? 2 : 1;
        return tokens.size() > trailing
                && semantics
                        .paste()
                        .tokens()
                        .after(last)
                        .filter(tokens.get(tokens.size() - trailing)::equals)
                        .isPresent();
    }

    /** {@code U()} or {@code U(x)}, where {@code U} is known to be a type and not a function that the paste lacks. */
    private boolean readsAsValue(IASTParameterDeclaration parameter, Semantics semantics) {
        IASTDeclSpecifier specifiers = parameter.getDeclSpecifier();
        boolean isType = specifiers instanceof IASTNamedTypeSpecifier named
                ? Names.resolve(named.getName()).filter(IType.class::isInstance).isPresent()
                : specifiers instanceof IASTSimpleDeclSpecifier;
        IASTDeclarator declarator = parameter.getDeclarator();
        boolean opensAtOnce = semantics
                .paste()
                .tokens()
                .after(specifiers)
                .filter(token -> token.getType() == IToken.tLPAREN)
                .isPresent();
        if (!isType || !opensAtOnce || specifiers.isConst() || declarator.getInitializer() != null) {
            return false;
        }
        return declarator instanceof ICPPASTFunctionDeclarator inner
                ? inner.getNestedDeclarator() == null
                        && Arrays.stream(inner.getParameters()).allMatch(each -> readsAsValue(each, semantics))
                : !(declarator instanceof IASTArrayDeclarator);
    }
}
