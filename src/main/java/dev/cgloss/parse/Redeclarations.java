package dev.cgloss.parse;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.cdt.core.dom.ast.ASTVisitor;
import org.eclipse.cdt.core.dom.ast.IASTDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTDeclarationStatement;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTFunctionDefinition;
import org.eclipse.cdt.core.dom.ast.IASTName;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTSimpleDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTStatement;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTLinkageSpecification;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTNamespaceDefinition;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTQualifiedName;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTTemplateDeclaration;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTTemplateId;
import org.eclipse.cdt.internal.core.dom.parser.ASTAmbiguousNode;
import org.eclipse.cdt.internal.core.dom.parser.ASTQueries;
import org.eclipse.cdt.internal.core.dom.parser.IASTAmbiguousStatement;

/** Counts how often each name is declared in one scope, in a tree in which no name has been resolved yet. */
final class Redeclarations extends ASTVisitor {
    private static final String OPERATOR = "operator ";

    private record Declared(Object scope, String name) {}

    private final Map<Declared, Integer> counts = new HashMap<>();

    private Redeclarations() {
        shouldVisitDeclarations = true;
        shouldVisitAmbiguousNodes = true;
    }

    /** The highest count for each name that exceeds a number. An operator goes by the token that calls it. */
    static Map<String, Integer> above(int few, List<IASTDeclaration> pasted) {
        Redeclarations visitor = new Redeclarations();
        pasted.forEach(declaration -> declaration.accept(visitor));
        return visitor.counts.entrySet().stream()
                .filter(entry -> entry.getValue() > few)
                .collect(Collectors.toMap(entry -> entry.getKey().name(), Map.Entry::getValue, Math::max));
    }

    @Override
    public int visit(IASTDeclaration declaration) {
        count(declaration, declaration);
        return PROCESS_CONTINUE;
    }

    @Override
    public int visit(ASTAmbiguousNode node) {
        if (node instanceof IASTAmbiguousStatement ambiguous) {
            for (IASTStatement reading : ambiguous.getStatements()) {
                // "f(x);" could declare x, but is nearly always a call.
                if (reading instanceof IASTDeclarationStatement statement
                        && statement.getDeclaration() instanceof IASTSimpleDeclaration declaration
                        && Arrays.stream(declaration.getDeclarators())
                                .allMatch(one -> one.getNestedDeclarator() == null)) {
                    count(declaration, node);
                }
            }
        } else if (node instanceof IASTDeclaration declaration) {
            count(declaration, node);
        }
        return PROCESS_CONTINUE;
    }

    private void count(IASTDeclaration declaration, IASTNode place) {
        List<IASTDeclarator> declarators = declaration instanceof IASTSimpleDeclaration simple
                ? List.of(simple.getDeclarators())
                : declaration instanceof IASTFunctionDefinition function
                        ? List.of(function.getDeclarator())
                        : List.of();
        for (IASTDeclarator declarator : declarators) {
            IASTName name = ASTQueries.findInnermostDeclarator(declarator).getName();
            // A qualified name or a specialization was declared before.
            if (name != null
                    && name.getSimpleID().length > 0
                    && !(name instanceof ICPPASTQualifiedName || name instanceof ICPPASTTemplateId)) {
                counts.merge(new Declared(scopeOf(place), name.toString().replace(OPERATOR, "")), 1, Integer::sum);
            }
        }
    }

    private static Object scopeOf(IASTNode place) {
        IASTNode outer = place.getParent();
        while (outer instanceof IASTDeclarationStatement
                || outer instanceof ICPPASTTemplateDeclaration
                || outer instanceof ICPPASTLinkageSpecification) {
            outer = outer.getParent();
        }
        return outer instanceof ICPPASTNamespaceDefinition reopenable
                ? reopenable.getName().toString()
                : outer;
    }
}
