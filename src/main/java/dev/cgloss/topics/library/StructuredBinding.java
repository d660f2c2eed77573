package dev.cgloss.topics.library;

import dev.cgloss.semantics.Category;
import dev.cgloss.semantics.Decomposition;
import dev.cgloss.semantics.Initializations;
import dev.cgloss.semantics.Names;
import dev.cgloss.semantics.Nodes;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Value;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Match;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTInitializerClause;
import org.eclipse.cdt.core.dom.ast.IASTName;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTRangeBasedForStatement;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTStructuredBindingDeclaration;

/** Finds {@code auto [a, b]}, and tells which object the names are parts of. */
final class StructuredBinding implements Matcher {
    @Override
    public void subscribe(Subscriptions on) {
        on.node(ICPPASTStructuredBindingDeclaration.class, this::declaration);
    }

    private void declaration(ICPPASTStructuredBindingDeclaration binding, Semantics semantics, Findings findings) {
        List<String> names =
                Arrays.stream(binding.getNames()).map(IASTName::toString).toList();
        ICPPASTRangeBasedForStatement loop =
                binding.getParent() instanceof ICPPASTRangeBasedForStatement range ? range : null;
        IASTInitializerClause source = loop != null
                ? loop.getInitializerClause()
                : Optional.ofNullable(binding.getInitializer())
                        .flatMap(Nodes::soleValueOf)
                        .orElse(null);
        if (names.isEmpty()) {
            return;
        }
        Value whole = loop != null
                ? Initializations.of(semantics).elementOf(loop)
                : semantics.valueOf(source instanceof IASTExpression value ? value : null);
        OptionalLong parts = Decomposition.countOf(whole.type(), semantics);
        Match match;
        if (parts.isPresent()
                && parts.getAsLong() != names.size()
                && Places.isAlwaysCompiled(binding)
                && Arrays.stream(binding.getNames()).noneMatch(semantics.paste()::isSynthetic)) {
            match = Places.report("wrong-count", binding, semantics, findings)
                    .with("type", whole.type().unqualified())
                    .with("parts", parts.getAsLong())
                    .with("given", names.size());
        } else {
            match = Places.report("binding", binding, semantics, findings)
                    .withPhrase("object", source == null ? "unseen" : objectOf(binding, whole, source, loop != null));
        }
        match.withList("names", names).withPhrase("verb", names.size() == 1 ? "one" : "several");
        if (source != null) {
            match.with("source", source);
        }
    }

    private static String objectOf(
            ICPPASTStructuredBindingDeclaration binding, Value whole, IASTNode source, boolean isInLoop) {
        boolean refers = binding.getRefQualifier() != null;
        if (isInLoop) {
            return refers ? "element" : "element-copy";
        } else if (whole.category() == Category.LVALUE
                || (whole.category() == Category.UNKNOWN && Names.in(source).isPresent())) {
            return refers ? "itself" : "copy";
        }
        return refers ? "referred" : "result";
    }
}
