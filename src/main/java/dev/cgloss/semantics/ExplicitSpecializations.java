package dev.cgloss.semantics;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.cdt.core.dom.ast.IASTDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTName;
import org.eclipse.cdt.core.dom.ast.IASTSimpleDeclaration;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTFunctionDefinition;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTTemplateId;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTTemplateSpecialization;

/** The functions that the paste declares with {@code template <>} and does not delete. */
record ExplicitSpecializations(Set<Head> heads) {
    record Head(String name, List<Type> parameters) {}

    static ExplicitSpecializations of(Semantics semantics) {
        return semantics.subject(ExplicitSpecializations.class, ExplicitSpecializations::read);
    }

    boolean mayInclude(Signature function) {
        return function.isTemplate() && heads.contains(new Head(function.name(), function.parameters()));
    }

    private static ExplicitSpecializations read(Semantics semantics) {
        return new ExplicitSpecializations(semantics.nodes().stream()
                .flatMap(node -> node instanceof ICPPASTTemplateSpecialization specialization
                        ? declaratorsOf(specialization.getDeclaration())
                        : Stream.empty())
                .map(function -> new Head(
                        nameOf(function),
                        semantics.declarations().writtenType(function).parameters()))
                .collect(Collectors.toSet()));
    }

    private static Stream<IASTDeclarator> declaratorsOf(IASTDeclaration declaration) {
        if (declaration instanceof ICPPASTFunctionDefinition definition) {
            return definition.isDeleted() ? Stream.empty() : Stream.of(definition.getDeclarator());
        }
        return declaration instanceof IASTSimpleDeclaration simple
                ? Arrays.stream(simple.getDeclarators())
                : Stream.empty();
    }

    private static String nameOf(IASTDeclarator function) {
        IASTName name = Names.declaredBy(function).getLastName();
        return (name instanceof ICPPASTTemplateId id ? id.getTemplateName() : name).toString();
    }
}
