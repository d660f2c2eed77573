package dev.cgloss.semantics;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.cdt.core.dom.ast.IASTCompositeTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTElaboratedTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTFunctionDefinition;
import org.eclipse.cdt.core.dom.ast.IASTName;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTSimpleDeclaration;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTAliasDeclaration;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTFunctionDeclarator;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTNameSpecifier;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTQualifiedName;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTTemplateDeclaration;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTTemplateId;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTTemplateParameter;
import org.eclipse.cdt.internal.core.dom.parser.ASTQueries;
import org.eclipse.cdt.internal.core.dom.parser.cpp.semantics.CPPTemplates;

/** The {@code template <…>} ahead of a declaration, read from syntax so that it also works for unknown classes. */
public final class TemplateHeads {
    private TemplateHeads() {}

    /** What stands after all the heads. */
    public static IASTDeclaration bodyOf(IASTDeclaration declaration) {
        return declaration instanceof ICPPASTTemplateDeclaration head ? bodyOf(head.getDeclaration()) : declaration;
    }

    /** The name that a function's, variable's, class's or alias's declaration declares, if it declares just one. */
    public static Optional<IASTName> nameOf(IASTDeclaration declaration) {
        IASTDeclaration body = bodyOf(declaration);
        if (body instanceof ICPPASTAliasDeclaration alias) {
            return Optional.of(alias.getAlias());
        } else if (body instanceof IASTSimpleDeclaration simple && simple.getDeclarators().length == 0) {
            if (simple.getDeclSpecifier() instanceof IASTCompositeTypeSpecifier definition) {
                return Optional.of(definition.getName());
            }
            return simple.getDeclSpecifier() instanceof IASTElaboratedTypeSpecifier forward
                    ? Optional.of(forward.getName())
                    : Optional.empty();
        }
        return declaratorOf(body).map(Names::declaredBy);
    }

    /** The declarator, with the parameters, of the one function that a declaration declares. */
    public static Optional<ICPPASTFunctionDeclarator> functionOf(IASTDeclaration declaration) {
        return declaratorOf(bodyOf(declaration))
                .map(ASTQueries::findTypeRelevantDeclarator)
                .filter(ICPPASTFunctionDeclarator.class::isInstance)
                .map(ICPPASTFunctionDeclarator.class::cast);
    }

    private static Optional<IASTDeclarator> declaratorOf(IASTDeclaration body) {
        if (body instanceof IASTFunctionDefinition function) {
            return Optional.of(function.getDeclarator());
        }
        return body instanceof IASTSimpleDeclaration simple && simple.getDeclarators().length == 1
                ? Optional.of(simple.getDeclarators()[0])
                : Optional.empty();
    }

    /** The declared entity's own parameters: not those of its class, as in {@code template <class T> void C<T>::f()}. */
    public static List<ICPPASTTemplateParameter> ownParameters(IASTDeclaration declaration) {
        IASTDeclaration body = bodyOf(declaration);
        if (!(body.getParent() instanceof ICPPASTTemplateDeclaration head)) {
            return List.of();
        }
        List<ICPPASTTemplateParameter> parameters = List.of(head.getTemplateParameters());
        boolean ofClass = nameOf(body).orElse(null) instanceof ICPPASTQualifiedName name
                && Arrays.stream(name.getQualifier()).anyMatch(qualifier -> mentions(qualifier, parameters));
        return ofClass ? List.of() : parameters;
    }

    public static IASTName nameOf(ICPPASTTemplateParameter parameter) {
        return CPPTemplates.getTemplateParameterName(parameter);
    }

    /** By spelling, which is enough because nothing inside a template may reuse the name of its parameter. */
    public static boolean mentions(IASTNode code, List<ICPPASTTemplateParameter> parameters) {
        return Nodes.within(code, IASTName.class).stream().anyMatch(name -> isAmong(name, parameters));
    }

    public static boolean isAmong(IASTName name, List<ICPPASTTemplateParameter> parameters) {
        return !(name instanceof ICPPASTQualifiedName || name instanceof ICPPASTTemplateId)
                && name.getSimpleID().length > 0
                && parameters.stream().anyMatch(p -> Arrays.equals(nameOf(p).getSimpleID(), name.getSimpleID()));
    }

    /** The name with the qualifier ahead of it, but without what follows: {@code a::b} for the b of {@code a::b::c}. */
    public static List<ICPPASTNameSpecifier> qualifierOf(IASTName name) {
        return name.getParent() instanceof ICPPASTQualifiedName whole
                ? Arrays.stream(whole.getQualifier())
                        .takeWhile(part -> !part.equals(name))
                        .toList()
                : List.of();
    }
}
