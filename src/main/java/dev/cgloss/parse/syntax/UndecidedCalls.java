package dev.cgloss.parse.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.cdt.core.dom.ast.IASTCompositeTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTFunctionDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTImplicitName;
import org.eclipse.cdt.core.dom.ast.IASTImplicitNameOwner;
import org.eclipse.cdt.core.dom.ast.IASTName;
import org.eclipse.cdt.core.dom.ast.IASTNamedTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IBinding;
import org.eclipse.cdt.core.dom.ast.IProblemBinding;
import org.eclipse.cdt.core.dom.ast.IVariable;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTLambdaExpression;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTQualifiedName;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTTemplateId;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPConstructor;
import org.eclipse.cdt.internal.core.dom.parser.ASTQueries;
import org.eclipse.cdt.internal.core.dom.parser.ProblemBinding;

/**
 * The uses of functions among which CDT cannot choose: overloads with constraints, which it ignores, and functions with
 * an explicit object parameter, whose arguments it miscounts.
 */
final class UndecidedCalls {
    private final Set<String> constrained;
    private final Set<String> withObjectParameter;
    private final Map<String, List<IASTName>> declarations = new HashMap<>();
    private final List<IASTName> references = new ArrayList<>();

    private UndecidedCalls(Owners owners) {
        constrained = spellings(Owners.CONSTRAINTS.stream().flatMap(kind -> owners.of(kind).stream()));
        withObjectParameter = spellings(owners.of(Construct.EXPLICIT_OBJECT_PARAMETER).stream());
    }

    /** Also mends the bindings of their names. */
    static List<IASTNode> in(List<IASTDeclaration> pasted, Owners owners) {
        UndecidedCalls calls = new UndecidedCalls(owners);
        List<IASTNode> undecided = new ArrayList<>();
        owners.of(Construct.EXPLICIT_OBJECT_PARAMETER).stream()
                .filter(ICPPASTLambdaExpression.class::isInstance)
                .forEach(undecided::add);
        if (!calls.constrained.isEmpty() || !calls.withObjectParameter.isEmpty()) {
            Walk.each(pasted, calls::collect);
            calls.declarations.values().forEach(UndecidedCalls::mendRedefinitions);
            calls.references.stream()
                    .filter(name -> calls.isUndecided(name, owners))
                    .forEach(name -> undecided.add(name instanceof IASTImplicitName ? name.getParent() : name));
        }
        return undecided;
    }

    /** A binding that says nothing about the name, not even that it is undeclared. */
    static IBinding undecided(IASTName name) {
        return new ProblemBinding(name, IProblemBinding.SEMANTIC_INVALID_TYPE);
    }

    /** Takes back CDT's verdict that the name is undeclared. */
    static void excuse(IASTName name) {
        if (name.resolveBinding() instanceof IProblemBinding problem
                && problem.getID() == IProblemBinding.SEMANTIC_NAME_NOT_FOUND) {
            IASTName last = name.getLastName();
            last.setBinding(undecided(name));
            if (last instanceof ICPPASTTemplateId id) {
                id.getTemplateName().setBinding(undecided(name));
            }
        }
    }

    private static Set<String> spellings(Stream<IASTNode> nodes) {
        return nodes.filter(node -> node instanceof IASTName name && declaresOverloadable(name))
                .map(name -> spelling((IASTName) name))
                .collect(Collectors.toSet());
    }

    private static boolean declaresOverloadable(IASTName name) {
        return name.getParent() instanceof IASTCompositeTypeSpecifier
                || (name.getParent() instanceof IASTDeclarator declarator
                        && ASTQueries.findTypeRelevantDeclarator(declarator) instanceof IASTFunctionDeclarator);
    }

    /** A class and its constructors are kept apart. */
    private static String spelling(IASTName name) {
        boolean type = name.getParent() instanceof IASTCompositeTypeSpecifier
                || name.getParent() instanceof IASTNamedTypeSpecifier
                || (name.getParent() instanceof ICPPASTQualifiedName qualified && qualified.getLastName() != name);
        return (type ? "class " : "") + new String(name.getLookupKey());
    }

    private void collect(IASTNode node) {
        if (node instanceof IASTImplicitNameOwner owner && node instanceof IASTExpression) {
            references.addAll(Arrays.asList(owner.getImplicitNames()));
        } else if (node instanceof IASTName name
                && (constrained.contains(spelling(name)) || withObjectParameter.contains(spelling(name)))) {
            if (declaresOverloadable(name)) {
                declarations
                        .computeIfAbsent(spelling(name), s -> new ArrayList<>())
                        .add(name);
            } else if (name.isReference() && !(name.getParent() instanceof ICPPASTTemplateId)) {
                references.add(name);
            }
        }
    }

    /** To CDT, overloads that differ only in their constraints are one function defined twice. */
    private static void mendRedefinitions(List<IASTName> sameName) {
        IBinding previous = null;
        for (IASTName name : sameName) {
            if (!(name.resolveBinding() instanceof IProblemBinding)) {
                previous = name.resolveBinding();
            } else if (previous != null) {
                name.getLastName().setBinding(previous);
            }
        }
    }

    private boolean isUndecided(IASTName name, Owners owners) {
        List<IASTName> overloads = declarations.getOrDefault(spelling(name), List.of());
        if (overloads.isEmpty()) {
            return false;
        }
        IBinding binding = name.resolveBinding();
        if (withObjectParameter.contains(spelling(name))
                && (binding instanceof IProblemBinding || owners.has(Construct.EXPLICIT_OBJECT_PARAMETER, binding))) {
            name.getLastName().setBinding(undecided(name));
            return true;
        }
        if (overloads.size() < 2
                || !constrained.contains(spelling(name))
                || binding instanceof ICPPConstructor
                || binding instanceof IVariable) {
            return false;
        }
        if (binding instanceof IProblemBinding problem
                && problem.getID() == IProblemBinding.SEMANTIC_AMBIGUOUS_LOOKUP) {
            name.getLastName().setBinding(overloads.get(0).resolveBinding());
        }
        return true;
    }
}
