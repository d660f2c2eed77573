package dev.cgloss.topics.arrays;

import dev.cgloss.parse.Paste;
import dev.cgloss.semantics.Category;
import dev.cgloss.semantics.Declarations;
import dev.cgloss.semantics.DeferredChecks;
import dev.cgloss.semantics.Names;
import dev.cgloss.semantics.Records;
import dev.cgloss.semantics.Referents;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Shape;
import dev.cgloss.semantics.Type;
import dev.cgloss.semantics.Value;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Match;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.cdt.core.dom.ast.IASTBinaryExpression;
import org.eclipse.cdt.core.dom.ast.IASTCompoundStatement;
import org.eclipse.cdt.core.dom.ast.IASTDeclSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTDeclarationStatement;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTExpressionStatement;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTSimpleDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTTranslationUnit;
import org.eclipse.cdt.core.dom.ast.IBinding;
import org.eclipse.cdt.core.dom.ast.IField;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTConstructorChainInitializer;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTFunctionDefinition;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTLinkageSpecification;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTNamespaceDefinition;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTStructuredBindingDeclaration;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPConstructor;
import org.eclipse.cdt.core.parser.IToken;

/** Finds a reference variable without an initializer, and a constructor that leaves a reference member unbound. */
final class ReferenceMustBind implements Matcher {
    @Override
    public void subscribe(Subscriptions on) {
        on.node(IASTSimpleDeclaration.class, this::variables);
        on.node(ICPPASTFunctionDefinition.class, this::constructor);
    }

    private void variables(IASTSimpleDeclaration declaration, Semantics semantics, Findings findings) {
        if (!semantics.isCpp() || !mustInitialize(declaration, semantics.paste())) {
            return;
        }
        for (IASTDeclarator declarator : declaration.getDeclarators()) {
            Type type = semantics.declarations().typeOf(declarator);
            if (type.isReference()
                    && declarator.getInitializer() == null
                    && !mayBeBitwiseAnd(declarator, type, semantics.paste())
                    && !(Declarations.isPlainName(declarator) && type.isDependent())) {
                String name = Names.declaredBy(declarator).toString();
                Match match = findings.report("variable", declarator)
                        .with("name", name)
                        .with("type", type);
                offerToMerge(match, declaration, type, semantics);
            }
        }
    }

    private boolean mustInitialize(IASTSimpleDeclaration declaration, Paste paste) {
        IASTNode place = declaration.getParent();
        int storage = declaration.getDeclSpecifier().getStorageClass();
        boolean isExtern = storage == IASTDeclSpecifier.sc_extern
                || (place instanceof ICPPASTLinkageSpecification
                        && paste.tokens()
                                .before(declaration)
                                .filter(token -> token.getType() == IToken.tSTRING)
                                .isPresent());
        return !isExtern
                && storage != IASTDeclSpecifier.sc_typedef
                && !(declaration instanceof ICPPASTStructuredBindingDeclaration)
                && !paste.isIncomplete(declaration)
                && (place instanceof IASTDeclarationStatement
                        || place instanceof IASTTranslationUnit
                        || place instanceof ICPPASTNamespaceDefinition
                        || place instanceof ICPPASTLinkageSpecification);
    }

    /** {@code archive & field;} is an expression if {@code archive} is not a type. */
    private boolean mayBeBitwiseAnd(IASTDeclarator declarator, Type type, Paste paste) {
        return type.withoutReference().shape() instanceof Shape.Unknown unknown
                && !type.withoutReference().isConst()
                && unknown.name() != null
                && Character.isLowerCase(unknown.name().charAt(0))
                && !unknown.name().contains("::")
                && paste.textOf(declarator).startsWith("& ");
    }

    private void offerToMerge(Match match, IASTSimpleDeclaration declaration, Type type, Semantics semantics) {
        if (declaration.getDeclarators().length == 1
                && declaration.getParent().getParent() instanceof IASTCompoundStatement block) {
            IASTDeclarator declarator = declaration.getDeclarators()[0];
            Arrays.stream(block.getStatements())
                    .dropWhile(statement -> !statement.equals(declaration.getParent()))
                    .skip(1)
                    .findFirst()
                    .ifPresent(next -> assignedBy(
                                    next, Names.declaredBy(declarator).toString(), type, semantics)
                            .ifPresent(object -> match.fix(
                                    "bind",
                                    edits -> edits.insertAfter(declarator, " = " + edits.text(object))
                                            .remove(next))));
        }
    }

    private void constructor(ICPPASTFunctionDefinition function, Semantics semantics, Findings findings) {
        if (function.getBody() == null
                || function.isDefaulted()
                || function.isDeleted()
                || !(Names.resolve(Names.declaredBy(function.getDeclarator())).orElse(null)
                        instanceof ICPPConstructor constructor)) {
            return;
        }
        Type owner = semantics.declarations().typeOf(constructor.getClassOwner());
        if (owner.isUnion() || !showsItsWholeList(function, owner, semantics)) {
            return;
        }
        Set<String> listed = Arrays.stream(function.getMemberInitializers())
                .map(initializer -> initializer.getMemberInitializerId().toString())
                .collect(Collectors.toSet());
        for (Records.Member member : semantics.records().visibleMembersOf(owner)) {
            if (member.type().isReference() && !member.hasDefaultInitializer() && !listed.contains(member.name())) {
                Match match = findings.report(
                                DeferredChecks.isTemplated(function) ? "in-template" : "member",
                                function.getDeclarator())
                        .with("name", member.name())
                        .with("owner", constructor.getName());
                offerToList(match, function, member, semantics);
            }
        }
    }

    /** False if the constructor delegates, or may. */
    private boolean showsItsWholeList(ICPPASTFunctionDefinition function, Type owner, Semantics semantics) {
        Paste paste = semantics.paste();
        ICPPASTConstructorChainInitializer[] list = function.getMemberInitializers();
        if (paste.isIncomplete(function) && !paste.isIncomplete(function.getBody())) {
            return false;
        }
        IBinding first = list.length == 1
                ? Names.resolve(list[0].getMemberInitializerId()).orElse(null)
                : null;
        Type named = first == null
                ? Type.UNKNOWN
                : semantics
                        .declarations()
                        .typeOf(first instanceof ICPPConstructor other ? other.getClassOwner() : first);
        return list.length != 1
                || first instanceof IField
                || (!named.isOpaque()
                        && semantics.records().derivesFrom(owner, named).isYes());
    }

    private void offerToList(
            Match match, ICPPASTFunctionDefinition function, Records.Member member, Semantics semantics) {
        ICPPASTConstructorChainInitializer[] list = function.getMemberInitializers();
        for (IASTNode statement : function.getBody().getChildren()) {
            assignedBy(statement, member.name(), member.type(), semantics)
                    .filter(object -> Referents.of(semantics).holding(object).isEmpty())
                    .ifPresent(object -> match.fix(
                            "bind-in-list",
                            edits -> edits.insertAfter(
                                            list.length == 0 ? function.getDeclarator() : list[list.length - 1],
                                            (list.length == 0 ? " : " : ", ") + member.name() + "(" + edits.text(object)
                                                    + ")")
                                    .remove(statement)));
        }
    }

    /** The {@code x} of a statement {@code name = x;}, if the reference could be bound to it. */
    private Optional<IASTExpression> assignedBy(IASTNode statement, String name, Type reference, Semantics semantics) {
        if (!(statement instanceof IASTExpressionStatement simple)
                || !(simple.getExpression() instanceof IASTBinaryExpression assignment)
                || assignment.getOperator() != IASTBinaryExpression.op_assign
                || Names.in(assignment.getOperand1())
                        .filter(target -> target.toString().equals(name))
                        .isEmpty()) {
            return Optional.empty();
        }
        Value value = semantics.valueOf(assignment.getOperand2());
        return reference.isLvalueReference()
                        && value.category() == Category.LVALUE
                        && value.type()
                                .qualified(reference.withoutReference().isConst(), false)
                                .equals(reference.withoutReference())
                ? Optional.of(assignment.getOperand2())
                : Optional.empty();
    }
}
