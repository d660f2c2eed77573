package dev.cgloss.semantics;

import java.util.List;
import java.util.Optional;
import org.eclipse.cdt.core.dom.ast.IASTCompositeTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTFieldReference;
import org.eclipse.cdt.core.dom.ast.IASTFunctionDefinition;
import org.eclipse.cdt.core.dom.ast.IASTIdExpression;
import org.eclipse.cdt.core.dom.ast.IASTLiteralExpression;
import org.eclipse.cdt.core.dom.ast.IASTName;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTUnaryExpression;
import org.eclipse.cdt.core.dom.ast.IBinding;
import org.eclipse.cdt.core.dom.ast.IType;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTDeclSpecifier;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTFunctionDefinition;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTQualifiedName;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTTemplateDeclaration;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTTemplateId;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPClassType;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPConstructor;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPMember;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPMethod;
import org.eclipse.cdt.internal.core.dom.parser.cpp.ICPPUnknownBinding;

/**
 * The definition of a member function, inside its class or outside.
 *
 * @param owner in a fragment, a made-up class or an unknown one
 */
public record MemberFunction(ICPPASTFunctionDefinition definition, Type owner, Semantics semantics) {
    public static Optional<MemberFunction> of(IASTNode node, Semantics semantics) {
        if (!(node instanceof ICPPASTFunctionDefinition definition)
                || (definition.getDeclSpecifier() instanceof ICPPASTDeclSpecifier specifiers
                        && specifiers.isFriend())) {
            return Optional.empty();
        }
        IASTNode home = definition.getParent();
        while (home instanceof ICPPASTTemplateDeclaration) {
            home = home.getParent();
        }
        Optional<Type> owner = home instanceof IASTCompositeTypeSpecifier body
                ? Optional.of(semantics.records().definedBy(body))
                : classOf(Names.declaredBy(definition.getDeclarator()))
                        .map(semantics.declarations()::typeOf)
                        .or(() ->
                                Optional.of(Type.UNKNOWN).filter(any -> definition.getMemberInitializers().length > 0));
        return owner.map(type -> new MemberFunction(definition, type, semantics));
    }

    /** The one whose {@code this} is meant at a node, which may be in a lambda. */
    public static Optional<MemberFunction> around(IASTNode node, Semantics semantics) {
        return Nodes.enclosing(node, IASTFunctionDefinition.class).flatMap(function -> of(function, semantics));
    }

    /** The qualifier still names the class when the definition matches no declaration in it. */
    private static Optional<IBinding> classOf(IASTName name) {
        if (!(name instanceof ICPPASTQualifiedName qualified) || qualified.getQualifier().length == 0) {
            return Optional.empty();
        } else if (Names.resolve(name).orElse(null) instanceof ICPPMethod method) {
            return Optional.ofNullable(Cdt.ask(method::getClassOwner));
        }
        return qualified.getQualifier()[qualified.getQualifier().length - 1] instanceof IASTName last
                ? Names.resolve(withoutArguments(last)).filter(ICPPClassType.class::isInstance)
                : Optional.empty();
    }

    /** The {@code C} of {@code N::C<T>}. */
    public static IASTName withoutArguments(IASTName name) {
        return name.getLastName() instanceof ICPPASTTemplateId id ? id.getTemplateName() : name.getLastName();
    }

    /** Without its class. */
    public String name() {
        return withoutArguments(Names.declaredBy(definition.getDeclarator())).toString();
    }

    public boolean isConstructor() {
        return definition.getMemberInitializers().length > 0
                || owner.composite()
                        .filter(type -> type.getName().equals(name()))
                        .isPresent();
    }

    public boolean isDestructor() {
        return name().startsWith("~");
    }

    public boolean isStatic() {
        return Names.resolve(Names.declaredBy(definition.getDeclarator())).orElse(null) instanceof ICPPMethod method
                && method.isStatic();
    }

    /** False for {@code = default} and {@code = delete}. */
    public boolean hasBody() {
        return definition.getBody() != null && !definition.isDefaulted() && !definition.isDeleted();
    }

    /** The member of its own class that {@code m} or {@code this->m} names. */
    public Optional<DataMembers.Placed> memberNamedBy(IASTExpression expression) {
        return memberNamedBy(expression, owner, semantics);
    }

    /** {@code Base::m} is not the {@code m} that hides it. */
    public static Optional<DataMembers.Placed> memberNamedBy(
            IASTExpression expression, Type owner, Semantics semantics) {
        IASTExpression bare = Nodes.bare(expression);
        boolean isQualified =
                Names.in(bare).filter(ICPPASTQualifiedName.class::isInstance).isPresent();
        return nameOnThis(expression)
                .flatMap(name -> DataMembers.of(semantics).find(owner, name))
                .filter(placed -> !isQualified
                        || Names.referredToBy(bare)
                                .map(Declarations::pattern)
                                .flatMap(semantics.declarations()::declaratorOf)
                                .filter(declarator ->
                                        declarator.equals(placed.member().declarator()))
                                .isPresent());
    }

    /** The {@code m} of {@code this->m}, {@code (*this).m}, or an {@code m} that is not known to be anything but a member. */
    public static Optional<String> nameOnThis(IASTExpression expression) {
        IASTExpression bare = Nodes.bare(expression);
        if (bare instanceof IASTFieldReference member) {
            boolean isOwn = member.isPointerDereference()
                    ? isThis(member.getFieldOwner())
                    : isOwnObject(member.getFieldOwner());
            return isOwn ? Optional.of(member.getFieldName().getLastName().toString()) : Optional.empty();
        } else if (bare instanceof IASTIdExpression id) {
            List<IBinding> found = Names.candidates(id.getName());
            boolean mayBeMember = found.isEmpty()
                    ? !(id.getName() instanceof ICPPASTQualifiedName)
                    : found.stream().allMatch(MemberFunction::mayBeMember);
            return mayBeMember ? Optional.of(withoutArguments(id.getName()).toString()) : Optional.empty();
        }
        return Optional.empty();
    }

    private static boolean mayBeMember(IBinding binding) {
        return binding instanceof ICPPMember member
                ? !member.isStatic() && !(member instanceof ICPPConstructor)
                : !(binding instanceof IType) && binding instanceof ICPPUnknownBinding;
    }

    public static boolean isThis(IASTExpression expression) {
        return Nodes.bare(expression) instanceof IASTLiteralExpression literal
                && literal.getKind() == IASTLiteralExpression.lk_this;
    }

    /** {@code *this}. */
    public static boolean isOwnObject(IASTExpression expression) {
        return Nodes.bare(expression) instanceof IASTUnaryExpression unary
                && Nodes.isUnary(unary, IASTUnaryExpression.op_star)
                && isThis(unary.getOperand());
    }

    /** Every {@code m} and {@code this->m} in a subtree that {@link #nameOnThis} accepts, once each. */
    public static List<IASTExpression> usesOfThisIn(IASTNode root) {
        return Nodes.within(root, IASTExpression.class).stream()
                .filter(use -> (use instanceof IASTIdExpression || use instanceof IASTFieldReference)
                        && nameOnThis(use).isPresent())
                .toList();
    }
}
