package dev.cgloss.topics.moves;

import dev.cgloss.semantics.Argument;
import dev.cgloss.semantics.Category;
import dev.cgloss.semantics.Conversion;
import dev.cgloss.semantics.Conversions;
import dev.cgloss.semantics.Declarations;
import dev.cgloss.semantics.DeferredChecks;
import dev.cgloss.semantics.Initializations;
import dev.cgloss.semantics.Names;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Temporaries;
import dev.cgloss.semantics.Type;
import dev.cgloss.semantics.Value;
import dev.cgloss.semantics.WrittenInstance;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Match;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import java.util.List;
import java.util.Optional;
import org.eclipse.cdt.core.dom.ast.IASTDeclSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTSimpleDeclaration;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTRangeBasedForStatement;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTStructuredBindingDeclaration;

/** Finds a range-for whose reference variable is bound to a converted temporary, and not to the element. */
final class RangeForHiddenConversion implements Matcher {
    private static final String PAIR = "std::pair";
    private static final List<String> MAPS =
            List.of("std::map", "std::multimap", "std::unordered_map", "std::unordered_multimap");

    @Override
    public void subscribe(Subscriptions on) {
        on.node(ICPPASTRangeBasedForStatement.class, this::loop);
    }

    private void loop(ICPPASTRangeBasedForStatement loop, Semantics semantics, Findings findings) {
        if (!(loop.getDeclaration() instanceof IASTSimpleDeclaration declaration)
                || declaration instanceof ICPPASTStructuredBindingDeclaration
                || declaration.getDeclarators().length != 1
                || loop.getInitializerClause() == null
                || Declarations.isPlaceholder(declaration.getDeclSpecifier())) {
            return;
        }
        IASTDeclarator variable = declaration.getDeclarators()[0];
        Type reference = semantics.declarations().typeOf(variable);
        Type wanted = reference.withoutReference().unqualified();
        Value element = Initializations.of(semantics).elementOf(loop);
        Optional<String> entry = entryWithConstKey(loop.getInitializerClause(), element.type(), variable, semantics);
        boolean lacksConstKey = entry.isPresent();
        if (!reference.isReference()
                || !(lacksConstKey || (element.category() == Category.LVALUE && Wording.canName(element.type())))) {
            return;
        }
        boolean accepts = Temporaries.acceptsTemporary(reference);
        Conversion conversion = Conversions.of(semantics).implicit(Argument.of(element), reference);
        if (lacksConstKey
                ? !accepts && DeferredChecks.mayApplyTo(loop, semantics)
                : conversion.binding() != Conversion.Binding.CONVERTED) {
            return;
        }
        String variant = !accepts ? "refused" : lacksConstKey ? "map-key" : wanted.isClass() ? "object" : "scalar";
        Match match = findings.report(variant, declaration)
                .with("name", Names.declaredBy(variable))
                .with("type", wanted)
                .with(
                        "element",
                        entry.orElseGet(() -> element.type().unqualified().toString()));
        IASTDeclSpecifier specifiers = declaration.getDeclSpecifier();
        if (lacksConstKey && reference.isLvalueReference() && variable.getPointerOperators().length == 1) {
            match.fix("auto", edits -> edits.replace(specifiers, accepts ? "const auto" : "auto"));
        }
    }

    /** The elements' type, if it is a pair whose const the loop leaves out. A map's is, whatever its arguments are. */
    private Optional<String> entryWithConstKey(
            IASTNode range, Type element, IASTDeclarator variable, Semantics semantics) {
        Optional<WrittenInstance> entry = element.isOpaque()
                ? WrittenInstance.namedBy(range, semantics).filter(map -> MAPS.contains(map.template()))
                : asPair(element).filter(pair -> pair.argument(0).isConst());
        Type key = asPair(semantics.declarations().typeOf(variable).withoutReference())
                .or(() -> WrittenInstance.of(variable, semantics))
                .filter(pair -> pair.template().equals(PAIR))
                .map(pair -> pair.argument(0))
                .orElse(Type.UNKNOWN);
        return entry.filter(pair -> !key.isConst()
                        && key.isSameUnqualified(pair.argument(0))
                        && pair.argument(1).isSpellable())
                .map(pair -> PAIR + "<" + key.asConst() + ", " + pair.argument(1) + ">");
    }

    private Optional<WrittenInstance> asPair(Type type) {
        return type.isNamed(PAIR)
                ? Optional.of(new WrittenInstance(PAIR, List.of(type.argument(0), type.argument(1))))
                : Optional.empty();
    }
}
