package dev.cgloss.parse.library;

import dev.cgloss.parse.Paste;
import dev.cgloss.parse.PasteParser;
import dev.cgloss.semantics.Nodes;
import dev.cgloss.source.Standard;
import dev.cgloss.source.Target;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.cdt.core.dom.ast.IASTName;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTProblem;
import org.eclipse.cdt.core.dom.ast.IProblemBinding;

/** What CDT makes of code that is read with the model. */
final class Readings {
    private Readings() {}

    static Paste read(String code, Standard standard) {
        return PasteParser.parse(code, standard, Target.DEFAULT);
    }

    /** Every syntax problem and unresolved name, those in the library's own lines included. */
    static List<String> problems(Paste paste) {
        List<String> problems = new ArrayList<>();
        for (IASTNode node : Nodes.within(paste.ast(), IASTNode.class)) {
            if (node instanceof IASTProblem) {
                problems.add("syntax: " + node.getParent().getRawSignature());
            } else if (node instanceof IASTName name
                    && name.getLastName().equals(name)
                    && name.resolveBinding() instanceof IProblemBinding problem) {
                problems.add(name + " (" + problem.getID() + ") in "
                        + name.getParent()
                                .getParent()
                                .getRawSignature()
                                .lines()
                                .findFirst()
                                .orElse(""));
            }
        }
        return problems;
    }
}
