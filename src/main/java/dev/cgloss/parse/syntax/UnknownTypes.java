package dev.cgloss.parse.syntax;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.cdt.core.dom.ast.IASTArrayDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTArrayModifier;
import org.eclipse.cdt.core.dom.ast.IASTDeclSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTElaboratedTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTEqualsInitializer;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTExpressionStatement;
import org.eclipse.cdt.core.dom.ast.IASTFieldReference;
import org.eclipse.cdt.core.dom.ast.IASTFunctionCallExpression;
import org.eclipse.cdt.core.dom.ast.IASTFunctionDefinition;
import org.eclipse.cdt.core.dom.ast.IASTIdExpression;
import org.eclipse.cdt.core.dom.ast.IASTInitializer;
import org.eclipse.cdt.core.dom.ast.IASTInitializerClause;
import org.eclipse.cdt.core.dom.ast.IASTInitializerList;
import org.eclipse.cdt.core.dom.ast.IASTName;
import org.eclipse.cdt.core.dom.ast.IASTNamedTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTParameterDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTReturnStatement;
import org.eclipse.cdt.core.dom.ast.IASTSimpleDeclSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTSimpleDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTTypeId;
import org.eclipse.cdt.core.dom.ast.IBinding;
import org.eclipse.cdt.core.dom.ast.IProblemBinding;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTAliasDeclaration;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTCapture;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTLambdaExpression;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTQualifiedName;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTRangeBasedForStatement;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTStructuredBindingDeclaration;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTTemplateId;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPClassTemplate;
import org.eclipse.cdt.core.dom.ast.gnu.IGNUASTCompoundStatementExpression;
import org.eclipse.cdt.internal.core.dom.parser.ASTQueries;
import org.jspecify.annotations.Nullable;

/** Follows a type that CDT has wrong to everything whose type or value comes from it. */
final class UnknownTypes {
    private final Set<IASTNode> unknown;
    private final Set<IBinding> entities = new HashSet<>();

    private UnknownTypes(Set<IASTNode> unknown) {
        this.unknown = unknown;
    }

    /** Adds to the given nodes. */
    static Set<IASTNode> from(Set<IASTNode> spoiled, List<IASTDeclaration> pasted) {
        if (!spoiled.isEmpty()) {
            UnknownTypes types = new UnknownTypes(spoiled);
            for (IASTNode node : List.copyOf(spoiled)) {
                if (node instanceof IASTName name && !name.isReference()) {
                    types.declare(name);
                }
            }
            Walk.each(pasted, node -> {}, types::leave);
        }
        return spoiled;
    }

    private void leave(IASTNode node) {
        if (node instanceof IASTName name
                && !entities.isEmpty()
                && entities.contains(Owners.unspecialized(name.resolveBinding()))) {
            unknown.add(node);
        }
        if (unknown.contains(node)) {
            excuseLookup(node);
            passOn(node, node.getParent());
        }
    }

    /** A member or an overload that CDT missed for want of a type is not an undeclared name. */
    private void excuseLookup(IASTNode node) {
        IASTName name = null;
        if (node instanceof IASTFieldReference member) {
            name = member.getFieldName();
        } else if (node instanceof ICPPASTQualifiedName qualified) {
            name = qualified;
        } else if (node instanceof IASTFunctionCallExpression call
                && call.getFunctionNameExpression() instanceof IASTIdExpression callee
                && callee.getName().resolveBinding() instanceof IProblemBinding problem
                && problem.getCandidateBindings().length > 0) {
            name = callee.getName();
        }
        if (name != null) {
            UndecidedCalls.excuse(name);
        }
    }

    private void passOn(IASTNode node, IASTNode parent) {
        if (node instanceof IASTDeclSpecifier && !(parent instanceof IASTTypeId || parent instanceof IASTExpression)) {
            declaredBy(parent).forEach(this::declare);
        } else if (node instanceof IASTTypeId && parent instanceof ICPPASTAliasDeclaration alias) {
            declare(alias.getAlias());
        } else if (parent instanceof IASTDeclarator declarator) {
            if (!(node instanceof IASTInitializer) || takesTypeFromInitializer(declarator)) {
                declare(declarator);
            }
        } else if (node instanceof IASTDeclarator && parent instanceof IASTParameterDeclaration) {
            unknown.add(parent);
        } else if (parent instanceof ICPPASTStructuredBindingDeclaration binding) {
            Arrays.stream(binding.getNames()).forEach(this::declare);
        } else if (node instanceof IASTInitializerClause && parent instanceof ICPPASTRangeBasedForStatement loop) {
            declaredBy(loop.getDeclaration()).filter(UnknownTypes::isDeduced).forEach(this::declare);
        } else if (parent instanceof IASTReturnStatement) {
            deduceResult(parent);
        } else if (parent instanceof IASTExpressionStatement
                && parent.getParent().getParent() instanceof IGNUASTCompoundStatementExpression block) {
            unknown.add(block);
        } else if (carriesType(parent)) {
            unknown.add(parent);
        }
    }

    private static boolean carriesType(IASTNode node) {
        return (node instanceof IASTExpression && !(node instanceof Aside))
                || node instanceof IASTName
                || node instanceof IASTTypeId
                || node instanceof IASTInitializer
                || node instanceof IASTArrayModifier
                || node instanceof IASTSimpleDeclSpecifier
                || node instanceof IASTNamedTypeSpecifier
                || node instanceof IASTElaboratedTypeSpecifier;
    }

    private static Stream<IASTDeclarator> declaredBy(IASTNode node) {
        if (node instanceof IASTSimpleDeclaration declaration) {
            return Arrays.stream(declaration.getDeclarators());
        }
        if (node instanceof IASTFunctionDefinition function) {
            return Stream.of(function.getDeclarator());
        }
        return node instanceof IASTParameterDeclaration parameter ? Stream.of(parameter.getDeclarator()) : Stream.of();
    }

    private static boolean takesTypeFromInitializer(IASTDeclarator declarator) {
        return isDeduced(declarator)
                || (declarator instanceof IASTArrayDeclarator array
                        && array.getArrayModifiers()[0].getConstantExpression() == null
                        && hasEmbed(array));
    }

    private static boolean hasEmbed(IASTDeclarator array) {
        return array.getInitializer() instanceof IASTEqualsInitializer equals
                && equals.getInitializerClause() instanceof IASTInitializerList list
                && Arrays.stream(list.getClauses())
                        .anyMatch(clause ->
                                clause instanceof OpaqueExpression opaque && opaque.kind() == Construct.EMBED);
    }

    private static boolean isDeduced(IASTDeclarator declarator) {
        IASTNode owner = ASTQueries.findOutermostDeclarator(declarator).getParent();
        IASTDeclSpecifier specifier = owner instanceof IASTSimpleDeclaration declaration
                ? declaration.getDeclSpecifier()
                : owner instanceof IASTFunctionDefinition function ? function.getDeclSpecifier() : null;
        if (specifier instanceof IASTNamedTypeSpecifier named) {
            return !(named.getName().getLastName() instanceof ICPPASTTemplateId)
                    && named.getName().resolveBinding() instanceof ICPPClassTemplate;
        }
        return owner instanceof ICPPASTCapture
                || (specifier instanceof IASTSimpleDeclSpecifier simple
                        && (simple.getType() == IASTSimpleDeclSpecifier.t_auto
                                || simple.getType() == IASTSimpleDeclSpecifier.t_decltype_auto));
    }

    private void deduceResult(IASTNode returnStatement) {
        IASTNode function = Owners.functionAround(returnStatement);
        if (function instanceof ICPPASTLambdaExpression) {
            unknown.add(function);
        } else if (function instanceof IASTFunctionDefinition definition && isDeduced(definition.getDeclarator())) {
            declare(definition.getDeclarator());
        }
    }

    private void declare(IASTDeclarator declarator) {
        for (IASTDeclarator layer = ASTQueries.findOutermostDeclarator(declarator);
                layer != null;
                layer = layer.getNestedDeclarator()) {
            unknown.add(layer);
        }
        declare(ASTQueries.findInnermostDeclarator(declarator).getName());
    }

    private void declare(@Nullable IASTName name) {
        if (name != null && name.getSimpleID().length > 0) {
            unknown.add(name);
            IBinding entity = name.resolveBinding();
            if (entity != null) {
                entities.add(entity);
            }
        }
    }
}
