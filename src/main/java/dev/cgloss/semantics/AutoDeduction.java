package dev.cgloss.semantics;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.eclipse.cdt.core.dom.ast.IASTDeclSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTEqualsInitializer;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTInitializerClause;
import org.eclipse.cdt.core.dom.ast.IASTInitializerList;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTSimpleDeclSpecifier;
import org.eclipse.cdt.core.dom.ast.IBinding;
import org.eclipse.cdt.core.dom.ast.IType;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTRangeBasedForStatement;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPClassTemplate;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPTemplateArgument;
import org.eclipse.cdt.internal.core.dom.parser.cpp.CPPTemplateTypeArgument;
import org.eclipse.cdt.internal.core.dom.parser.cpp.semantics.CPPTemplates;
import org.eclipse.cdt.internal.core.dom.parser.cpp.semantics.CPPVisitor;

/** Deduces a variable's {@code auto} from our own type of its initializer ([dcl.type.auto.deduct]). */
public record AutoDeduction(Semantics semantics) {
    /** Stands for the {@code auto} while the declarator is matched against the initializer's type. */
    private static final Type PLACEHOLDER = Type.of(new Shape.Unknown("auto"));

    /** The one expression of {@code = x}, {@code (x)} or <code>{x}</code>. After an {@code =}, braces are a list. */
    public static Optional<IASTExpression> expressionOf(IASTDeclarator declarator) {
        return listOf(declarator).isPresent()
                ? Optional.empty()
                : Nodes.initializerOf(declarator).flatMap(Nodes::soleValueOf);
    }

    /** The braces of <code>= {…}</code>, which deduce a {@code std::initializer_list}. */
    public static Optional<IASTInitializerList> listOf(IASTDeclarator declarator) {
        return declarator.getInitializer() instanceof IASTEqualsInitializer equals
                        && equals.getInitializerClause() instanceof IASTInitializerList list
                ? Optional.of(list)
                : Optional.empty();
    }

    /** The range-for whose variable this is. */
    public static Optional<ICPPASTRangeBasedForStatement> loopOf(IASTDeclarator declarator) {
        IASTNode declaration = declarator.getParent();
        return declaration.getParent() instanceof ICPPASTRangeBasedForStatement loop
                        && declaration.equals(loop.getDeclaration())
                ? Optional.of(loop)
                : Optional.empty();
    }

    /** What the type is deduced from: the initializer, the list that braces make, or an element of the range. */
    public Value sourceOf(IASTDeclarator declarator) {
        return loopOf(declarator)
                .map(Initializations.of(semantics)::elementOf)
                .or(() -> listOf(declarator).map(list -> Value.resultOf(initializerListFor(list))))
                .or(() -> expressionOf(declarator).map(semantics::valueOf))
                .orElse(Value.UNKNOWN);
    }

    /** The variable's type; empty where CDT knows better: a function, a dependent type, a range with a free begin. */
    Optional<Type> of(IASTDeclarator declarator) {
        Optional<ICPPASTRangeBasedForStatement> loop = loopOf(declarator);
        if (!(Declarations.specifiersOf(declarator).orElse(null) instanceof IASTSimpleDeclSpecifier specifiers)
                || (declarator.getInitializer() == null && loop.isEmpty())) {
            return Optional.empty();
        }
        Value source = sourceOf(declarator);
        if (source.type().isOpaque() && loop.filter(this::hasVisibleRange).isPresent()) {
            return Optional.empty();
        } else if (specifiers.getType() == IASTSimpleDeclSpecifier.t_decltype_auto) {
            return Optional.of(
                    loop.isPresent()
                            ? source.declaredType()
                            : expressionOf(declarator)
                                    .map(semantics.expressions()::decltypeOf)
                                    .orElse(Type.UNKNOWN));
        } else if (source.type().shape() instanceof Shape.Unknown) {
            return Optional.of(Type.UNKNOWN);
        }
        return source.type().isDependent() ? Optional.empty() : Optional.of(deduce(specifiers, declarator, source));
    }

    /** The type of a variable with C23's {@code auto}, which the tree shows as an {@code int}. */
    public Type inC(IASTDeclarator declarator) {
        Value source = sourceOf(declarator);
        return Declarations.specifiersOf(declarator)
                .filter(specifiers -> !source.type().isOpaque())
                .map(specifiers -> deduce(specifiers, declarator, source))
                .orElse(Type.UNKNOWN);
    }

    private boolean hasVisibleRange(ICPPASTRangeBasedForStatement loop) {
        return loop.getInitializerClause() instanceof IASTExpression range
                && !(semantics.typeOf(range).innermostElement().shape() instanceof Shape.Unknown);
    }

    private Type deduce(IASTDeclSpecifier specifiers, IASTDeclarator declarator, Value source) {
        UnaryOperator<Type> declaredWith = auto -> new DeclaratorTypes(semantics)
                .derive(auto.qualified(specifiers.isConst(), specifiers.isVolatile()), declarator);
        Type pattern = declaredWith.apply(PLACEHOLDER);
        if (pattern.equals(PLACEHOLDER.reference(true))) {
            return source.category() == Category.UNKNOWN
                    ? Type.UNKNOWN
                    : source.type().reference(source.category().isRvalue());
        }
        Type auto = pattern.isReference()
                ? match(pattern.withoutReference(), source.type())
                : match(pattern, source.type().decayed());
        return auto.equals(Type.UNKNOWN) ? auto : declaredWith.apply(auto);
    }

    /** The part of a type that stands where the pattern has its placeholder. */
    private static Type match(Type pattern, Type type) {
        if (pattern.isPointer()) {
            return match(pattern.pointee(), type.pointee());
        } else if (pattern.isReference()) {
            return type.isReference() ? match(pattern.withoutReference(), type.withoutReference()) : Type.UNKNOWN;
        } else if (pattern.isArray()) {
            return match(pattern.element(), type.element());
        } else if (pattern.isFunction()) {
            return match(pattern.result(), type.result());
        } else if (pattern.shape() instanceof Shape.MemberPointer wanted) {
            return type.shape() instanceof Shape.MemberPointer given
                    ? match(wanted.member(), given.member())
                    : Type.UNKNOWN;
        }
        return type;
    }

    private Type initializerListFor(IASTInitializerList list) {
        Type element = elementOf(list);
        if (!element.isKnown()) {
            return Type.UNKNOWN;
        }
        ICPPTemplateArgument[] arguments = {new CPPTemplateTypeArgument(TypeWriter.write(element))};
        IBinding instance = CdtInternals.at(list, () -> {
            ICPPClassTemplate template = CPPVisitor.get_initializer_list();
            return template == null ? null : CPPTemplates.instantiate(template, arguments);
        });
        return instance instanceof IType type ? semantics.types().read(type) : Type.UNKNOWN;
    }

    /** The one type that all the values in braces decay to; unknown if they differ. */
    Type elementOf(IASTInitializerClause list) {
        List<Type> types = Argument.of(list, semantics).items().stream()
                .map(item -> item.type().decayed())
                .distinct()
                .toList();
        return types.size() == 1 ? types.get(0) : Type.UNKNOWN;
    }
}
