package dev.cgloss.semantics;

import dev.cgloss.parse.Paste;
import dev.cgloss.source.Standard;
import dev.cgloss.source.Target;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.cdt.core.dom.ast.IASTDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTTranslationUnit;

/**
 * The facts about one paste, split by subject. The subjects that nearly everything needs have a method here; any other
 * has a static {@code of(Semantics)}. Not thread-safe: one paste is explained on one thread.
 */
public final class Semantics {
    private final Paste paste;
    private final List<IASTNode> nodes;
    private final Map<Class<?>, Object> subjects = new HashMap<>();

    public Semantics(Paste paste) {
        this.paste = paste;
        this.nodes = walk(paste);
    }

    private static List<IASTNode> walk(Paste paste) {
        IASTTranslationUnit ast = paste.ast();
        List<IASTNode> nodes = new ArrayList<>(List.of(ast));
        Collections.addAll(nodes, ast.getAllPreprocessorStatements());
        Collections.addAll(nodes, ast.getMacroExpansions());
        nodes.subList(1, nodes.size()).removeIf(node -> !paste.contains(node));
        for (IASTDeclaration declaration : ast.getDeclarations()) {
            if (paste.contains(declaration)) {
                nodes.addAll(Nodes.within(declaration, IASTNode.class));
            }
        }
        return Collections.unmodifiableList(nodes);
    }

    public Paste paste() {
        return paste;
    }

    public Standard standard() {
        return paste.standard();
    }

    public Target target() {
        return paste.target();
    }

    public boolean isCpp() {
        return paste.standard().isCpp();
    }

    /** The one walk of the paste: the translation unit, directives, macro uses, then the syntax tree in order. */
    public List<IASTNode> nodes() {
        return nodes;
    }

    /** The one instance of a subject for this paste, which may cache what it works out. */
    public <S> S subject(Class<S> type, Function<Semantics, S> create) {
        Object subject = subjects.get(type);
        if (subject == null) {
            subject = create.apply(this);
            subjects.put(type, subject);
        }
        return type.cast(subject);
    }
}
