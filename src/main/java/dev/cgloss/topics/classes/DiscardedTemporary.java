package dev.cgloss.topics.classes;

import dev.cgloss.parse.Paste;
import dev.cgloss.semantics.ConstructorDefinition;
import dev.cgloss.semantics.Declarations;
import dev.cgloss.semantics.DeferredChecks;
import dev.cgloss.semantics.MemberFunction;
import dev.cgloss.semantics.Names;
import dev.cgloss.semantics.Nodes;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Shape;
import dev.cgloss.semantics.Type;
import dev.cgloss.semantics.UnusedNames;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Match;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import java.util.List;
import java.util.Optional;
import org.eclipse.cdt.core.dom.ast.IASTCompoundStatement;
import org.eclipse.cdt.core.dom.ast.IASTDeclSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTDeclarationStatement;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTExpressionStatement;
import org.eclipse.cdt.core.dom.ast.IASTFunctionCallExpression;
import org.eclipse.cdt.core.dom.ast.IASTFunctionDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTIdExpression;
import org.eclipse.cdt.core.dom.ast.IASTInitializerList;
import org.eclipse.cdt.core.dom.ast.IASTName;
import org.eclipse.cdt.core.dom.ast.IASTNamedTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTSimpleDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTUnaryExpression;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTQualifiedName;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTSimpleTypeConstructorExpression;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPClassType;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPTemplateInstance;
import org.eclipse.cdt.core.dom.ast.gnu.IGNUASTCompoundStatementExpression;
import org.eclipse.cdt.core.parser.IToken;

/** Finds a statement that only builds an object, and its twin {@code X(name);}, which declares one. */
final class DiscardedTemporary implements Matcher {
    @Override
    public void subscribe(Subscriptions on) {
        on.node(IASTExpressionStatement.class, this::expression);
        on.node(IASTDeclarationStatement.class, this::declaration);
    }

    private void expression(IASTExpressionStatement statement, Semantics semantics, Findings findings) {
        if (!semantics.isCpp() || statement.getExpression() == null || yieldsValue(statement, semantics.paste())) {
            return;
        }
        IASTExpression made = Nodes.bare(statement.getExpression());
        IASTNode typeName = made instanceof IASTFunctionCallExpression call
                ? call.getFunctionNameExpression()
                : made instanceof ICPPASTSimpleTypeConstructorExpression braced ? braced.getDeclSpecifier() : null;
        if (typeName == null) {
            return;
        }
        String name = semantics.paste().quote(typeName);
        Type type = made instanceof IASTFunctionCallExpression call
                ? semantics.calls().typeNamedBy(call).orElse(Type.UNKNOWN)
                : semantics.typeOf(made);
        ConstructorDefinition constructor =
                ConstructorDefinition.around(statement, semantics).orElse(null);
        IASTNode declarator = asDeclarator(statement).orElse(null);
        if (namesConstructor(typeName)) {
            if (!DeferredChecks.isTemplated(statement)) {
                findings.report("qualified", made).with("type", name);
            }
        } else if (declarator != null) {
            if (declarator instanceof IASTIdExpression
                    && (isClass(type) || (constructor != null && name.equals(constructor.name())))) {
                findings.report("declares", statement)
                        .with("code", statement)
                        .with("type", name)
                        .with("name", declarator);
            }
        } else if (constructor != null
                && (name.equals(constructor.name()) || type.isSameUnqualified(constructor.owner()))) {
            Match match = findings.report("own-class", made).with("code", made).with("type", name);
            offerToList(match, "delegate", statement, constructor);
        } else if (constructor != null && isBase(type, name, constructor, semantics)) {
            Match match = findings.report("base", made).with("code", made).with("type", name);
            offerToList(match, "initialize-base", statement, constructor);
        } else if (isClass(type)
                || (type.isOpaque() && made instanceof ICPPASTSimpleTypeConstructorExpression && !type.isDependent())) {
            Match match = findings.report("dropped", made).with("code", made).with("type", name);
            boolean hasValues = made instanceof IASTFunctionCallExpression call
                    ? call.getArguments().length > 0
                    : Nodes.initializerOf(made).orElse(null) instanceof IASTInitializerList;
            if (hasValues
                    && made.equals(statement.getExpression())
                    && statement.getParent() instanceof IASTCompoundStatement) {
                match.fix(
                        "name",
                        edits -> edits.insertAfter(
                                typeName, " " + UnusedNames.of(semantics).like("kept")));
            }
        }
    }

    /** {@code X::X}, where the first {@code X} is a class and not a namespace. */
    private boolean namesConstructor(IASTNode callee) {
        if (!(callee instanceof IASTIdExpression id && id.getName() instanceof ICPPASTQualifiedName name)
                || name.getQualifier().length == 0) {
            return false;
        }
        return name.getQualifier()[name.getQualifier().length - 1] instanceof IASTName owner
                && owner.toString().equals(name.getLastName().toString())
                && Names.resolve(owner).orElse(null) instanceof ICPPClassType;
    }

    /** CDT takes {@code X(name);} and {@code X(*name);} for expressions where it can; the compilers never do. */
    private Optional<IASTNode> asDeclarator(IASTExpressionStatement statement) {
        if (!(statement.getExpression() instanceof IASTFunctionCallExpression call)
                || call.getArguments().length != 1
                || !(call.getArguments()[0] instanceof IASTExpression argument)) {
            return Optional.empty();
        }
        IASTExpression core = Nodes.bare(argument);
        while (Nodes.isUnary(core, IASTUnaryExpression.op_star) || Nodes.isUnary(core, IASTUnaryExpression.op_amper)) {
            core = Nodes.bare(((IASTUnaryExpression) core).getOperand());
        }
        return core instanceof IASTIdExpression id && !(id.getName() instanceof ICPPASTQualifiedName)
                ? Optional.of(Nodes.bare(argument))
                : Optional.empty();
    }

    /** A class template's instance is a class, whatever its arguments are. */
    private boolean isClass(Type type) {
        return type.isClass()
                || (type.shape() instanceof Shape.Dependent dependent
                        && dependent.origin() instanceof ICPPTemplateInstance);
    }

    private boolean isBase(Type type, String name, ConstructorDefinition constructor, Semantics semantics) {
        return semantics.records().basesOf(constructor.owner()).stream()
                .anyMatch(base -> base.type().isSameUnqualified(type)
                        || base.type().toString().equals(name));
    }

    /** The last statement of {@code ({ … })}, a {@code co_return}, or a fragment's bare expression. */
    private boolean yieldsValue(IASTExpressionStatement statement, Paste paste) {
        List<IToken> tokens = paste.tokens().of(statement);
        return statement.getParent().getParent() instanceof IGNUASTCompoundStatementExpression
                || paste.tokens()
                        .before(statement.getExpression())
                        .filter(token -> token.getImage().equals("co_return"))
                        .isPresent()
                || tokens.isEmpty()
                || (paste.isSynthetic(statement.getParent())
                        && !paste.textOf(statement).endsWith(";"));
    }

    private void offerToList(
            Match match, String fix, IASTExpressionStatement statement, ConstructorDefinition constructor) {
        IASTExpression made = statement.getExpression();
        if (constructor.entries().isEmpty()
                && constructor.definition().getBody().getChildren()[0].equals(statement)
                && made.equals(Nodes.bare(made))
                && MemberFunction.usesOfThisIn(made).isEmpty()) {
            match.fix(fix, edits -> {
                ListEdits.append(edits, constructor, edits.text(made));
                edits.remove(statement);
            });
        }
    }

    private void declaration(IASTDeclarationStatement statement, Semantics semantics, Findings findings) {
        if (semantics.isCpp()
                && statement.getDeclaration() instanceof IASTSimpleDeclaration declaration
                && declaration.getDeclSpecifier() instanceof IASTNamedTypeSpecifier type
                && type.getStorageClass() == IASTDeclSpecifier.sc_unspecified
                && declaration.getDeclarators().length == 1) {
            IASTDeclarator declarator = declaration.getDeclarators()[0];
            IASTDeclarator inner = declarator.getNestedDeclarator();
            if (inner != null
                    && Declarations.isPlainName(inner)
                    && declarator.getInitializer() == null
                    && !(declarator instanceof IASTFunctionDeclarator)
                    && isClass(semantics.declarations().typeOf(declarator))) {
                findings.report("declares", declaration)
                        .with("code", declaration)
                        .with("type", type)
                        .with("name", inner.getName().toString());
            }
        }
    }
}
