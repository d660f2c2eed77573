package dev.cgloss.topics.classes;

import dev.cgloss.semantics.ConstructorDefinition;
import dev.cgloss.semantics.ConstructorDefinition.Entry;
import dev.cgloss.semantics.DataMembers;
import dev.cgloss.topics.Edits;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTFunctionWithTryBlock;

/** Adds entries to a member initializer list, each where the order of declaration puts it. */
final class ListEdits {
    private ListEdits() {}

    /** @param value what goes between each member's parentheses */
    static void add(Edits edits, ConstructorDefinition constructor, List<DataMembers.Placed> members, String value) {
        List<Entry> entries = constructor.entries();
        List<String> atEnd = new ArrayList<>();
        int next = 0;
        for (DataMembers.Placed placed : members) {
            while (next < entries.size() && entries.get(next).position().orElse(-1) < placed.position()) {
                next++;
            }
            String entry = placed.member().name() + "(" + value + ")";
            if (next < entries.size()) {
                edits.insertBefore(entries.get(next).node(), entry + ", ");
            } else {
                atEnd.add(entry);
            }
        }
        if (!atEnd.isEmpty()) {
            append(edits, constructor, String.join(", ", atEnd));
        }
    }

    static void append(Edits edits, ConstructorDefinition constructor, String text) {
        List<Entry> entries = constructor.entries();
        if (!entries.isEmpty()) {
            edits.insertAfter(entries.get(entries.size() - 1).node(), ", " + text);
        } else if (constructor.definition() instanceof ICPPASTFunctionWithTryBlock) {
            edits.giveUp();
        } else {
            edits.insertAfter(constructor.definition().getDeclarator(), " : " + text);
        }
    }
}
