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
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IBinding;
import org.eclipse.cdt.core.dom.ast.IProblemBinding;
import org.eclipse.cdt.core.dom.ast.IType;
import org.eclipse.cdt.core.dom.ast.IVariable;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTLambdaExpression;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTTemplateDeclaration;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTTemplateId;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPConstructor;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPSpecialization;
import org.eclipse.cdt.internal.core.dom.parser.ASTQueries;
import org.eclipse.cdt.internal.core.dom.parser.ProblemBinding;

/**
 * The uses of names among whose declarations CDT cannot choose: overloads and specializations with constraints, which
 * it ignores, and functions with an explicit object parameter, whose arguments it miscounts.
 */
final class UndecidedCalls {
    private final Owners owners;
    private final Set<String> constrained;
    private final Set<String> withObjectParameter;
    private final Map<String, List<IASTName>> classes = new HashMap<>();
    private final Map<String, List<IASTName>> others = new HashMap<>();
    private final List<IASTName> references = new ArrayList<>();

    private UndecidedCalls(Owners owners) {
        this.owners = owners;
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
        if (calls.constrained.isEmpty() && calls.withObjectParameter.isEmpty()) {
            return undecided;
        }
        Walk.each(pasted, calls::collect);
        Stream.of(calls.classes, calls.others)
                .flatMap(map -> map.values().stream())
                .forEach(UndecidedCalls::mendRedefinitions);
        calls.classes.values().removeIf(names -> names.stream().noneMatch(calls::isConstrained));
        for (IASTName name : calls.references) {
            if (calls.miscountsArguments(name) || calls.dependsOnConstraints(name)) {
                undecided.add(name instanceof IASTImplicitName ? name.getParent() : name);
            }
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
            rebind(name, undecided(name));
        }
    }

    private static void rebind(IASTName name, IBinding binding) {
        IASTName last = name.getLastName();
        last.setBinding(binding);
        if (last instanceof ICPPASTTemplateId id && id.getTemplateName().resolveBinding() instanceof IProblemBinding) {
            id.getTemplateName().setBinding(binding);
        }
    }

    private static Set<String> spellings(Stream<IASTNode> nodes) {
        return nodes.filter(node -> node instanceof IASTName name && canHaveRivals(name))
                .map(name -> spelling((IASTName) name))
                .collect(Collectors.toSet());
    }

    /** Whether the name declares a class, a function or a variable template. */
    private static boolean canHaveRivals(IASTName name) {
        return name.getParent() instanceof IASTCompositeTypeSpecifier
                || (name.getParent() instanceof IASTDeclarator declarator
                        && (ASTQueries.findTypeRelevantDeclarator(declarator) instanceof IASTFunctionDeclarator
                                || (declarator.getParent() instanceof IASTDeclaration declaration
                                        && declaration.getParent() instanceof ICPPASTTemplateDeclaration)));
    }

    private static String spelling(IASTName name) {
        return new String(name.getLookupKey());
    }

    private boolean isConstrained(IASTName declared) {
        return Owners.CONSTRAINTS.stream().anyMatch(kind -> owners.has(kind, declared));
    }

    private void collect(IASTNode node) {
        if (node instanceof IASTImplicitNameOwner owner && node instanceof IASTExpression) {
            references.addAll(Arrays.asList(owner.getImplicitNames()));
        } else if (node instanceof IASTName name
                && (constrained.contains(spelling(name)) || withObjectParameter.contains(spelling(name)))) {
            if (canHaveRivals(name)) {
                (name.getParent() instanceof IASTCompositeTypeSpecifier ? classes : others)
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
                rebind(name, previous);
            }
        }
    }

    private boolean miscountsArguments(IASTName name) {
        if (withObjectParameter.contains(spelling(name))
                && (name.resolveBinding() instanceof IProblemBinding
                        || owners.has(Construct.EXPLICIT_OBJECT_PARAMETER, name.resolveBinding()))) {
            rebind(name, undecided(name));
            return true;
        }
        return false;
    }

    private boolean dependsOnConstraints(IASTName name) {
        if (!constrained.contains(spelling(name))) {
            return false;
        }
        IBinding binding = name.resolveBinding();
        boolean isType = binding instanceof IType && !(binding instanceof IProblemBinding);
        // Whichever constructor is chosen, the type is that of the class.
        List<IASTName> rivals = (isType || binding instanceof ICPPConstructor ? classes : others)
                .getOrDefault(spelling(name), List.of());
        if (binding instanceof IVariable
                && !(binding instanceof IProblemBinding || binding instanceof ICPPSpecialization)) {
            return false;
        }
        if (binding instanceof IProblemBinding problem
                && problem.getID() == IProblemBinding.SEMANTIC_AMBIGUOUS_LOOKUP
                && !rivals.isEmpty()) {
            rebind(name, rivals.get(0).resolveBinding());
            return true;
        }
        // An operator's rivals may be built in, or the library's.
        return rivals.size() > 1
                || (spelling(name).startsWith("operator ")
                        && Owners.CONSTRAINTS.stream().anyMatch(kind -> owners.has(kind, binding)));
    }
}
