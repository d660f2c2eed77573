package dev.cgloss.topics.templates;

import dev.cgloss.semantics.Declarations;
import dev.cgloss.semantics.DeferredChecks;
import dev.cgloss.semantics.ForwardingReferences;
import dev.cgloss.semantics.Names;
import dev.cgloss.semantics.Nodes;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.TemplateNames;
import dev.cgloss.semantics.Type;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Match;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.cdt.core.dom.ast.IASTDeclSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTFunctionCallExpression;
import org.eclipse.cdt.core.dom.ast.IASTIdExpression;
import org.eclipse.cdt.core.dom.ast.IASTInitializerClause;
import org.eclipse.cdt.core.dom.ast.IASTName;
import org.eclipse.cdt.core.dom.ast.IASTNamedTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTTypeId;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTDeclarator;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTFunctionCallExpression;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTFunctionDeclarator;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTStructuredBindingDeclaration;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTTemplateDeclaration;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTTemplateId;
import org.eclipse.cdt.core.parser.IToken;

/** Finds a deduced {@code T&&} or {@code auto&&}, and the calls that pass one on. */
final class ForwardingReference implements Matcher {
    @Override
    public void subscribe(Subscriptions on) {
        on.node(ICPPASTDeclarator.class, this::declarator);
        on.node(ICPPASTStructuredBindingDeclaration.class, this::bindings);
        on.node(ICPPASTFunctionCallExpression.class, this::call);
    }

    private void declarator(IASTDeclarator declarator, Semantics semantics, Findings findings) {
        if (!ForwardingReferences.isDeclaredBy(declarator, semantics)) {
            return;
        }
        IASTNode owner = declarator.getParent();
        IASTDeclSpecifier specifiers = Declarations.specifiersOf(declarator).orElseThrow();
        IASTName name = Names.declaredBy(declarator);
        if (Declarations.isParameter(declarator)) {
            findings.report(Declarations.isPlaceholder(specifiers) ? "lambda-parameter" : "parameter", owner)
                    .with("parameter", owner);
        } else if (declarator instanceof ICPPASTFunctionDeclarator || owner instanceof IASTTypeId) {
            findings.report("result", Marks.between(specifiers, declarator.getPointerOperators()[0], semantics.paste()))
                    .with("written", "auto&&");
        } else {
            Type type = semantics.declarations().typeOf(declarator);
            boolean known = type.isReference() && type.isKnown();
            findings.report("variable", Marks.between(specifiers, name, semantics.paste()))
                    .with("name", name)
                    .with("type", type)
                    .withPhrase("outcome", !known ? "either" : type.isLvalueReference() ? "lvalue" : "rvalue");
        }
    }

    private void bindings(ICPPASTStructuredBindingDeclaration declaration, Semantics semantics, Findings findings) {
        IASTDeclSpecifier specifiers = declaration.getDeclSpecifier();
        IASTName[] names = declaration.getNames();
        if (declaration.getRefQualifier() == ICPPASTFunctionDeclarator.RefQualifier.RVALUE
                && !specifiers.isConst()
                && !specifiers.isVolatile()
                && names.length > 0) {
            findings.report("bindings", Marks.between(specifiers, names[names.length - 1], semantics.paste()))
                    .withList(
                            "names",
                            Arrays.stream(names).map(IASTName::toString).toList());
        }
    }

    private void call(IASTFunctionCallExpression call, Semantics semantics, Findings findings) {
        if (call.getArguments().length != 1 || !(call.getFunctionNameExpression() instanceof IASTIdExpression id)) {
            return;
        }
        IASTName callee = id.getName().getLastName();
        String word = new String(callee.getLookupKey());
        if (!List.of("forward", "move").contains(word)
                || !TemplateNames.of(semantics).isStandard(callee)) {
            return;
        }
        IASTInitializerClause argument = call.getArguments()[0];
        Optional<IASTDeclarator> parameter = Names.referredToBy(argument)
                .flatMap(semantics.declarations()::declaratorOf)
                .filter(Declarations::isParameter)
                .filter(declarator -> ForwardingReferences.isDeclaredBy(declarator, semantics));
        if (callee instanceof ICPPASTTemplateId explicit) {
            if (word.equals("forward") && explicit.getTemplateArguments().length == 1) {
                findings.report("forward", call)
                        .with("argument", argument)
                        .with("type", explicit.getTemplateArguments()[0]);
            }
        } else if (word.equals("forward")) {
            String variant = DeferredChecks.isTemplated(call) ? "no-type-in-template" : "no-type";
            offerForward(findings.report(variant, call).with("call", call), callee, argument, parameter, semantics);
        } else if (parameter
                .filter(declarator -> takesAnything(declarator, semantics))
                .isPresent()) {
            offerForward(findings.report("moved", call), callee, argument, parameter, semantics);
        }
    }

    /** A constraint may let rvalues in and nothing else, and then moving is right. */
    private boolean takesAnything(IASTDeclarator parameter, Semantics semantics) {
        IASTNode function = parameter.getParent().getParent();
        IASTNode whole = function.getParent().getParent() instanceof ICPPASTTemplateDeclaration head
                ? head
                : function.getParent();
        return !semantics.paste().constructs().isConstrained(function)
                && semantics.paste().tokens().of(whole).stream()
                        .map(IToken::getImage)
                        .noneMatch(word -> word.startsWith("enable_if") || word.equals("static_assert"));
    }

    private void offerForward(
            Match match, IASTName callee, IASTNode argument, Optional<IASTDeclarator> parameter, Semantics semantics) {
        match.with("argument", argument);
        parameter.flatMap(Declarations::specifiersOf).ifPresent(specifiers -> {
            String type = specifiers instanceof IASTNamedTypeSpecifier named
                            && !named.getName().toString().startsWith("auto:")
                    ? named.getName().toString()
                    : "decltype(" + semantics.paste().quote(Nodes.bare(argument)) + ")";
            match.with("type", type).fix("forward", edits -> edits.replace(callee, "forward<" + type + ">"));
        });
    }
}
