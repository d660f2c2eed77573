package dev.cgloss.topics.moves;

import dev.cgloss.semantics.Argument;
import dev.cgloss.semantics.Declarations;
import dev.cgloss.semantics.Initialization;
import dev.cgloss.semantics.Initializations;
import dev.cgloss.semantics.Mentions;
import dev.cgloss.semantics.Names;
import dev.cgloss.semantics.Nodes;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Type;
import dev.cgloss.semantics.Usage;
import dev.cgloss.semantics.Value;
import dev.cgloss.topics.Edits;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Match;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.cdt.core.dom.ast.IASTDeclSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTFieldReference;
import org.eclipse.cdt.core.dom.ast.IASTName;
import org.eclipse.cdt.core.dom.ast.IASTSimpleDeclaration;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTRangeBasedForStatement;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTStructuredBindingDeclaration;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPMethod;

/** Finds a range-for whose variable is a new class object on every pass. */
final class RangeForCopy implements Matcher {
    @Override
    public void subscribe(Subscriptions on) {
        on.node(ICPPASTRangeBasedForStatement.class, this::loop);
    }

    private void loop(ICPPASTRangeBasedForStatement loop, Semantics semantics, Findings findings) {
        if (!(loop.getDeclaration() instanceof IASTSimpleDeclaration declaration)
                || loop.getInitializerClause() == null) {
            return;
        }
        Value element = Initializations.of(semantics).elementOf(loop);
        if (element.category().isRvalue() || element.type().isScalar()) {
            return;
        }
        if (declaration instanceof ICPPASTStructuredBindingDeclaration bindings) {
            if (bindings.getRefQualifier() == null && element.type().isClass()) {
                report(
                        declaration,
                        List.of(bindings.getNames()),
                        element.type().unqualified(),
                        element,
                        semantics,
                        findings);
            }
        } else if (declaration.getDeclarators().length == 1
                && Declarations.isPlainName(declaration.getDeclarators()[0])) {
            IASTDeclarator variable = declaration.getDeclarators()[0];
            Type type = semantics.declarations().typeOf(variable).unqualified();
            if (type.isOpaque() && Declarations.isPlaceholder(declaration.getDeclSpecifier())) {
                type = element.type().unqualified();
            }
            if (type.isClass() || (type.isOpaque() && Mentions.of(semantics).showsClass(variable))) {
                report(declaration, List.of(variable.getName()), type, element, semantics, findings);
            }
        }
    }

    private void report(
            IASTSimpleDeclaration declaration,
            List<IASTName> names,
            Type type,
            Value element,
            Semantics semantics,
            Findings findings) {
        Initialization made =
                Initializations.of(semantics).trying(type, Initialization.Syntax.COPY, List.of(Argument.of(element)));
        Set<Usage> usages = names.stream()
                .flatMap(name -> Names.resolve(name).stream())
                .flatMap(variable -> Mentions.of(semantics).to(variable).stream())
                .map(use -> Usage.of(use, semantics))
                .collect(Collectors.toSet());
        boolean isRefused = Wording.isRefused(made, declaration.getParent(), semantics);
        if (made.succeeds().isNo() && !isRefused) {
            return;
        }
        boolean isChanged = usages.stream().anyMatch(Usage::writes);
        boolean isKnown = made.copies() && Wording.canName(type);
        String variant = isRefused
                ? "deleted"
                : !isKnown
                        ? "unseen"
                        : isChanged ? "changed" : Wording.isPlainBytes(type, semantics) ? "plain" : "copied";
        Match match = findings.report(variant, declaration)
                .withList("names", names.stream().map(IASTName::toString).toList())
                .with("type", type);
        made.function().ifPresent(constructor -> match.with("constructor", Wording.spell(constructor)));
        if (!made.copies() || variant.equals("plain")) {
            return;
        }
        IASTDeclSpecifier specifiers = declaration.getDeclSpecifier();
        boolean onlyReads = Set.of(Usage.READ).containsAll(usages) && !callsNonConstMethod(names, semantics);
        if (onlyReads) {
            match.fix("const-reference", edits -> refer(specifiers, specifiers.isConst() ? "" : "const ", edits));
        } else if (!element.type().isConst()) {
            match.fix("reference", edits -> refer(specifiers, "", edits));
        }
    }

    /** A method of the reader's that changes nothing may still lack its {@code const}. */
    private boolean callsNonConstMethod(List<IASTName> names, Semantics semantics) {
        return names.stream()
                .flatMap(name -> Names.resolve(name).stream())
                .flatMap(variable -> Mentions.of(semantics).to(variable).stream())
                .map(Nodes::user)
                .filter(user -> user instanceof IASTFieldReference member && !member.isPointerDereference())
                .flatMap(member -> Names.referredToBy(member).stream())
                .anyMatch(member ->
                        member instanceof ICPPMethod method && !method.getType().isConst());
    }

    private void refer(IASTDeclSpecifier specifiers, String qualifier, Edits edits) {
        edits.replace(specifiers, qualifier + edits.text(specifiers) + "&");
    }
}
