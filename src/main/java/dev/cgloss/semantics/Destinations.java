package dev.cgloss.semantics;

import dev.cgloss.semantics.Destination.Role;
import java.util.List;
import java.util.Optional;
import org.eclipse.cdt.core.dom.ast.IASTBinaryExpression;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTEqualsInitializer;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTFunctionCallExpression;
import org.eclipse.cdt.core.dom.ast.IASTFunctionDefinition;
import org.eclipse.cdt.core.dom.ast.IASTInitializer;
import org.eclipse.cdt.core.dom.ast.IASTInitializerClause;
import org.eclipse.cdt.core.dom.ast.IASTInitializerList;
import org.eclipse.cdt.core.dom.ast.IASTName;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTParameterDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTReturnStatement;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTConstructorChainInitializer;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTConstructorInitializer;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTConversionName;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTLambdaExpression;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTNewExpression;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTPackExpansionExpression;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPConstructor;

/** Finds the {@link Destination} of a value or a braced list from where it stands. */
record Destinations(Semantics semantics) {

    Optional<Destination> of(IASTInitializerClause clause) {
        IASTInitializerClause value = (IASTInitializerClause) Nodes.parenthesized(clause);
        IASTNode parent = value.getParent();
        if (Designation.of(parent).isPresent()) {
            return parent.getParent() instanceof IASTInitializerList list ? element(value, list) : Optional.empty();
        } else if (parent instanceof IASTInitializerList list) {
            return element(value, list).or(() -> inInitializer(value, list));
        } else if (parent instanceof IASTEqualsInitializer) {
            return initialized(parent.getParent());
        } else if (parent instanceof ICPPASTConstructorInitializer parentheses) {
            return inInitializer(value, parentheses);
        } else if (parent instanceof IASTReturnStatement statement) {
            return returned(statement);
        } else if (value instanceof IASTInitializerList
                && Nodes.initializerOf(parent).filter(value::equals).isPresent()) {
            return initialized(parent);
        } else if (parent instanceof IASTFunctionCallExpression call
                && !value.equals(call.getFunctionNameExpression())) {
            return argument(value, call)
                    .or(() -> semantics
                            .calls()
                            .typeNamedBy(call)
                            .filter(type -> !type.isClass() && call.getArguments().length == 1)
                            .map(type -> new Destination(Role.UNNAMED_OBJECT, type, "", call, null)));
        } else if (parent instanceof IASTBinaryExpression binary && isAssignedBy(value, binary)) {
            IASTExpression target = binary.getOperand1();
            return argument(value, binary)
                    .or(() -> Optional.of(semantics.typeOf(target))
                            .filter(type -> !(semantics.isCpp() && (type.isClass() || type.isOpaque())))
                            .map(type -> new Destination(
                                    Role.ASSIGNMENT, type, semantics.paste().quote(target), binary, null)));
        }
        return parent instanceof IASTExpression ? argument(value, parent) : Optional.empty();
    }

    private static boolean isAssignedBy(IASTInitializerClause value, IASTBinaryExpression binary) {
        return binary.getOperator() == IASTBinaryExpression.op_assign && value.equals(binary.getInitOperand2());
    }

    private Optional<Destination> element(IASTInitializerClause value, IASTInitializerList list) {
        return semantics.bracedLists().placementOf(value, list).map(placement -> {
            String whole = of(list).filter(outer -> outer.role() != Role.RETURN)
                    .map(Destination::name)
                    .orElse("");
            return new Destination(Role.ELEMENT, placement.type(), whole + placement.steps(), list, null);
        });
    }

    /** A value inside {@code (…)} or {@code {…}}: a constructor's argument, or the one value of a scalar or reference. */
    private Optional<Destination> inInitializer(IASTInitializerClause value, IASTInitializer initializer) {
        IASTNode owner = initializer.getParent() instanceof IASTEqualsInitializer
                ? initializer.getParent().getParent()
                : initializer.getParent();
        Optional<Destination> whole = initializer instanceof IASTInitializerList list ? of(list) : initialized(owner);
        Type type = whole.map(Destination::type).orElse(Type.UNKNOWN);
        if (type.isClass() && semantics.isCpp()) {
            return argument(value, owner);
        }
        boolean bindsIt = type.isReference()
                && (!(initializer instanceof IASTInitializerList)
                        || type.withoutReference().isScalar());
        boolean takesOne = type.isScalar() || bindsIt || (type.isArray() && Literals.isString(value));
        return whole.filter(
                destination -> takesOne && Nodes.valuesOf(initializer).size() == 1);
    }

    private Optional<Destination> initialized(IASTNode owner) {
        if (owner instanceof IASTDeclarator declarator) {
            Role role =
                    declarator.getParent() instanceof IASTParameterDeclaration ? Role.DEFAULT_ARGUMENT : Role.VARIABLE;
            String name = Names.declaredBy(declarator).toString();
            return Optional.of(new Destination(role, semantics.declarations().typeOf(declarator), name, owner, null));
        } else if (owner instanceof ICPPASTConstructorChainInitializer member) {
            IASTName name = member.getMemberInitializerId();
            return Names.resolve(name)
                    .map(binding ->
                            binding instanceof ICPPConstructor constructor ? constructor.getClassOwner() : binding)
                    .map(binding -> new Destination(
                            Role.MEMBER, semantics.declarations().typeOf(binding), name.toString(), owner, null));
        } else if (owner instanceof IASTExpression made) {
            Type type = made instanceof ICPPASTNewExpression created
                    ? semantics.declarations().typeOf(created.getTypeId())
                    : semantics.typeOf(made);
            return Optional.of(new Destination(Role.UNNAMED_OBJECT, type, "", owner, null));
        }
        return Optional.empty();
    }

    private Optional<Destination> argument(IASTInitializerClause value, IASTNode caller) {
        return semantics.calls().at(caller).flatMap(call -> {
            int index = call.arguments().indexOf(value);
            List<Type> parameters = call.type().parameters();
            if (index < 0 || call.arguments().stream().limit(index + 1L).anyMatch(this::standsForSeveral)) {
                return Optional.empty();
            } else if (index < parameters.size()) {
                return Optional.of(
                        new Destination(Role.ARGUMENT, parameters.get(index), call.parameterName(index), caller, call));
            }
            boolean noPrototype = !semantics.isCpp()
                    && call.type().shape() instanceof Shape.Function f
                    && f.emptyList().isEmpty();
            return call.isVariadic() || noPrototype
                    ? Optional.of(new Destination(Role.VARIADIC_ARGUMENT, Type.UNKNOWN, "", caller, call))
                    : Optional.empty();
        });
    }

    private boolean standsForSeveral(IASTInitializerClause argument) {
        return argument instanceof ICPPASTPackExpansionExpression
                || semantics.paste().isSynthetic(argument);
    }

    private Optional<Destination> returned(IASTReturnStatement statement) {
        IASTNode function = Nodes.enclosingFunction(statement).orElse(null);
        if (function instanceof IASTFunctionDefinition definition
                && !semantics.paste().isSynthetic(definition)) {
            IASTDeclarator declarator = definition.getDeclarator();
            IASTName name = Names.declaredBy(declarator);
            Type result = name.getLastName() instanceof ICPPASTConversionName conversion
                    ? semantics.declarations().typeOf(conversion.getTypeId())
                    : semantics.declarations().typeOf(declarator).result();
            return Optional.of(new Destination(Role.RETURN, result, name.toString(), statement, null));
        } else if (function instanceof ICPPASTLambdaExpression lambda && lambda.getDeclarator() != null) {
            return Optional.ofNullable(lambda.getDeclarator().getTrailingReturnType())
                    .map(type -> new Destination(
                            Role.RETURN, semantics.declarations().typeOf(type), "", statement, null));
        }
        return Optional.empty();
    }
}
