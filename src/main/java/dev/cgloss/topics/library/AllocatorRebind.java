package dev.cgloss.topics.library;

import dev.cgloss.semantics.LibraryTypes;
import dev.cgloss.semantics.Nodes;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.UnusedNames;
import dev.cgloss.source.Span;
import dev.cgloss.source.Standard;
import dev.cgloss.topics.Edits;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import org.eclipse.cdt.core.dom.ast.IASTName;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTCompositeTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTSimpleTypeTemplateParameter;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTTemplateDeclaration;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTTemplateId;

/** Finds a class that inherits {@code rebind} from {@code std::allocator}, which had one until C++20. */
final class AllocatorRebind implements Matcher {
    @Override
    public void subscribe(Subscriptions on) {
        on.node(ICPPASTCompositeTypeSpecifier.class, this::definition);
    }

    private void definition(ICPPASTCompositeTypeSpecifier definition, Semantics semantics, Findings findings) {
        if (semantics.standard().atLeast(Standard.CPP20)) {
            return;
        }
        for (ICPPASTCompositeTypeSpecifier.ICPPASTBaseSpecifier base : definition.getBaseSpecifiers()) {
            if (base.getNameSpecifier() instanceof IASTName name
                    && LibraryTypes.of(semantics)
                            .namedBy(name)
                            .filter(type -> type.is("std::allocator"))
                            .isPresent()
                    && !semantics.paste().isIncomplete(definition)
                    && !declaresRebind(definition)) {
                semantics
                        .paste()
                        .spanOf(definition.getName())
                        .flatMap(start -> semantics.paste().spanOf(base).map(start::through))
                        .ifPresent(head -> findings.report("inherited", head)
                                .with("name", definition.getName())
                                .fix("rebind", edits -> addRebind(definition, semantics, edits)));
                return;
            }
        }
    }

    private static boolean declaresRebind(ICPPASTCompositeTypeSpecifier definition) {
        return Nodes.within(definition, IASTName.class).stream()
                .anyMatch(name -> name.toString().equals("rebind") && name.isDefinition());
    }

    /** For a template whose one parameter is the element type. */
    private static void addRebind(ICPPASTCompositeTypeSpecifier definition, Semantics semantics, Edits edits) {
        if (!(definition.getParent().getParent() instanceof ICPPASTTemplateDeclaration template)
                || template.getTemplateParameters().length != 1
                || !(template.getTemplateParameters()[0] instanceof ICPPASTSimpleTypeTemplateParameter)
                || definition.getName() instanceof ICPPASTTemplateId) {
            return;
        }
        String other = UnusedNames.of(semantics).like("U");
        edits.replace(
                Span.at(edits.editable(definition).end() - 1),
                "public:\n  template <class %s> struct rebind { typedef %s<%s> other; };\n"
                        .formatted(other, definition.getName(), other));
    }
}
