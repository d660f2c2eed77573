package dev.cgloss.semantics;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.cdt.core.dom.ast.IASTCompositeTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTName;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IBinding;
import org.eclipse.cdt.core.dom.ast.IProblemBinding;
import org.eclipse.cdt.core.dom.ast.IType;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTDeductionGuide;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTNameSpecifier;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTQualifiedName;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTTemplateDeclaration;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTTemplateId;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTUsingDirective;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPClassTemplate;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPConstructor;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPDeductionGuide;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPNamespace;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPTemplateInstance;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPTemplateParameter;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPUsingDeclaration;
import org.eclipse.cdt.internal.core.dom.parser.cpp.ICPPUnknownBinding;
import org.eclipse.cdt.internal.core.dom.parser.cpp.semantics.CPPSemantics;

/** Which template a name means. CDT's binding does not tell: it is the instance, or a problem if that fails. */
public final class TemplateNames {
    private final Semantics semantics;
    private final Set<String> specialized = new HashSet<>();
    private final Set<String> guided = new HashSet<>();
    private boolean usesNamespace;

    private TemplateNames(Semantics semantics) {
        this.semantics = semantics;
        for (IASTNode node : semantics.nodes()) {
            usesNamespace |= node instanceof ICPPASTUsingDirective;
            if (node instanceof ICPPASTDeductionGuide guide) {
                guided.add(guide.getName().toString());
            }
            if (node instanceof ICPPASTTemplateDeclaration head
                    && TemplateHeads.nameOf(head).map(IASTName::getLastName).orElse(null)
                            instanceof ICPPASTTemplateId id) {
                specialized.add(id.getTemplateName().toString());
            }
        }
    }

    public static TemplateNames of(Semantics semantics) {
        return semantics.subject(TemplateNames.class, TemplateNames::new);
    }

    /** Everything that lookup finds for a name, before arguments are deduced or an overload is chosen. */
    public static List<IBinding> lookUp(IASTName name) {
        IASTName last = name.getLastName();
        IASTName word = last instanceof ICPPASTTemplateId id ? id.getTemplateName() : last;
        return Stream.ofNullable(Cdt.ask(() -> CPPSemantics.findBindingsForContentAssist(word, false, null)))
                .flatMap(Arrays::stream)
                .flatMap(found -> found instanceof ICPPUsingDeclaration using
                        ? Arrays.stream(using.getDelegates())
                        : Stream.of(found))
                .distinct()
                .toList();
    }

    /** Whether the paste has an explicit or partial specialization of a template of this name. */
    public boolean isSpecialized(IBinding template) {
        return specialized.contains(template.getName());
    }

    /** Whether the paste has a deduction guide for a template of this name. */
    public boolean hasGuide(IBinding template) {
        return guided.contains(template.getName());
    }

    /** Whether a name, or one part of a qualified name, is the standard library's, even if this standard lacks it. */
    public boolean isStandard(IASTName part) {
        List<ICPPASTNameSpecifier> qualifier = TemplateHeads.qualifierOf(part);
        if (!qualifier.isEmpty()) {
            return qualifier.size() == 1 && qualifier.get(0).toString().equals("std");
        }
        List<IBinding> found = lookUp(part);
        return !found.isEmpty() && found.stream().allMatch(semantics.declarations()::isFromLibrary);
    }

    /** False where a bare {@code list} is only taken for the library's, and may be a class of the reader's own. */
    public boolean isCertain(IASTName name, IBinding template) {
        return name instanceof ICPPASTQualifiedName
                || usesNamespace
                || !semantics.declarations().isFromLibrary(template);
    }

    /** The class template that a name without {@code <…>} means. Inside that class it means the class instead. */
    public Optional<ICPPClassTemplate> namedAlone(IASTName name) {
        IBinding binding = Cdt.ask(name::resolveBinding);
        if (name.getLastName() instanceof ICPPASTTemplateId
                || !(binding instanceof IProblemBinding
                        || binding instanceof ICPPClassTemplate
                        || binding instanceof ICPPTemplateInstance
                        || binding instanceof ICPPUnknownBinding)) {
            return Optional.empty();
        }
        List<IBinding> found = lookUp(name);
        return found.stream()
                .filter(ICPPClassTemplate.class::isInstance)
                .map(ICPPClassTemplate.class::cast)
                .filter(template -> !(template instanceof ICPPTemplateParameter))
                .findFirst()
                .filter(template -> found.stream().allMatch(TemplateNames::belongsToTemplate))
                .filter(template -> !mayBeInjected(name));
    }

    private static boolean belongsToTemplate(IBinding found) {
        return found instanceof ICPPClassTemplate
                || found instanceof ICPPTemplateInstance
                || found instanceof ICPPConstructor
                || found instanceof ICPPDeductionGuide;
    }

    private boolean mayBeInjected(IASTName name) {
        if (name instanceof ICPPASTQualifiedName qualified) {
            return Arrays.stream(qualified.getQualifier())
                    .anyMatch(part -> !(Cdt.ask(part::resolveBinding) instanceof ICPPNamespace));
        }
        for (IASTNode outer = name.getParent(); outer != null; outer = outer.getParent()) {
            if (outer instanceof IASTCompositeTypeSpecifier body
                    && (semantics.paste().isSynthetic(body)
                            || hasName(semantics.records().definedBy(body), name.toString(), new HashSet<>()))) {
                return true;
            } else if (outer instanceof IASTDeclaration declaration
                    && TemplateHeads.nameOf(declaration).orElse(null) instanceof ICPPASTQualifiedName member
                    && Arrays.stream(member.getQualifier()).anyMatch(owner -> injects(owner, name))) {
                return true;
            }
        }
        return false;
    }

    private boolean injects(ICPPASTNameSpecifier owner, IASTName name) {
        IBinding binding = Cdt.ask(owner::resolveBinding);
        if (owner instanceof ICPPASTTemplateId id) {
            binding = Names.resolve(id.getTemplateName()).orElse(null);
        }
        return !(binding instanceof ICPPNamespace)
                && (!(binding instanceof IType type)
                        || hasName(semantics.types().read(type), name.toString(), new HashSet<>()));
    }

    /** A class, or a base of it, has the name; or a base is unknown and could have it. */
    private boolean hasName(Type type, String name, Set<Shape> seen) {
        if (type.shape() instanceof Shape.Dependent dependent) {
            return dependent.origin() instanceof IBinding binding
                    && binding.getName().equals(name);
        }
        return type.composite().map(own -> own.getName().equals(name)).orElse(true)
                || (seen.add(type.shape())
                        && semantics.records().basesOf(type).stream()
                                .anyMatch(base -> hasName(base.type(), name, seen)));
    }
}
