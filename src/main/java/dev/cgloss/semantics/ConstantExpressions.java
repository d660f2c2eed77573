package dev.cgloss.semantics;

import dev.cgloss.parse.syntax.Construct;
import dev.cgloss.source.Standard;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.cdt.core.dom.ast.IASTArraySubscriptExpression;
import org.eclipse.cdt.core.dom.ast.IASTBinaryExpression;
import org.eclipse.cdt.core.dom.ast.IASTCastExpression;
import org.eclipse.cdt.core.dom.ast.IASTConditionalExpression;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTFieldReference;
import org.eclipse.cdt.core.dom.ast.IASTFunctionCallExpression;
import org.eclipse.cdt.core.dom.ast.IASTLiteralExpression;
import org.eclipse.cdt.core.dom.ast.IASTUnaryExpression;
import org.eclipse.cdt.core.dom.ast.IBinding;
import org.eclipse.cdt.core.dom.ast.ICompositeType;
import org.eclipse.cdt.core.dom.ast.IEnumerator;
import org.eclipse.cdt.core.dom.ast.IField;
import org.eclipse.cdt.core.dom.ast.IFunction;
import org.eclipse.cdt.core.dom.ast.IVariable;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTCastExpression;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTDeclSpecifier;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTNewExpression;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPFunction;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPTemplateNonTypeParameter;
import org.jspecify.annotations.Nullable;

/** Whether the value of an expression is a constant expression ([expr.const]), and if not, what is to blame. */
public final class ConstantExpressions {
    /** Library functions that no standard makes constexpr and that no compiler folds. */
    private static final String[] RUN_TIME_ONLY = {
        "rand", "time", "clock", "getchar", "getenv", "malloc", "calloc", "printf", "scanf", "atoi", "atof", "stoi",
        "stod"
    };

    public enum Reason {
        /** Reads a variable that is not const; in C, any that is not {@code constexpr}. */
        VARIABLE,
        /** Reads a parameter, which is no constant even in a constexpr function. */
        PARAMETER,
        /** Reads a const variable that is not an integer or enum, and so would have to be {@code constexpr}. */
        CONST_BUT_NOT_CONSTEXPR,
        /** Reads a const integer whose own initializer is not a constant. */
        RUN_TIME_CONST,
        /** Calls a function that is not {@code constexpr}. */
        CALL,
        /** Overflows, divides by zero or shifts too far. */
        UNDEFINED,
        /** An assignment, an increment, a {@code throw}, a {@code new} or a {@code reinterpret_cast}. */
        OPERATION
    }

    /** The culprit and the reason are there exactly when the answer is {@code NO}. */
    public record Judgement(
            Truth isConstant,
            @Nullable IASTExpression culprit,
            @Nullable Reason reason) {
        private static final Judgement YES = new Judgement(Truth.YES, null, null);
        private static final Judgement UNKNOWN = new Judgement(Truth.UNKNOWN, null, null);

        private static Judgement no(IASTExpression culprit, Reason reason) {
            return new Judgement(Truth.NO, culprit, reason);
        }

        private Judgement and(Judgement next) {
            return isConstant.isNo() || next.isConstant.isYes() ? this : next;
        }
    }

    private final Semantics semantics;
    private final Map<IASTExpression, Judgement> judgements = new HashMap<>();

    private ConstantExpressions(Semantics semantics) {
        this.semantics = semantics;
    }

    public static ConstantExpressions of(Semantics semantics) {
        return semantics.subject(ConstantExpressions.class, ConstantExpressions::new);
    }

    /** For an expression whose value is read. One that is only bound to a reference may be constant all the same. */
    public Judgement judge(@Nullable IASTExpression expression) {
        if (expression == null) {
            return Judgement.UNKNOWN;
        }
        Judgement known = judgements.putIfAbsent(expression, Judgement.UNKNOWN);
        if (known == null) {
            known = compute(Nodes.bare(expression));
            judgements.put(expression, known);
        }
        return known;
    }

    private Judgement compute(IASTExpression expression) {
        Constants constants = semantics.constants();
        if (semantics.paste().isSynthetic(expression)
                || semantics.paste().constructs().hasUnknownType(expression)) {
            return Judgement.UNKNOWN;
        } else if (expression instanceof IASTFunctionCallExpression call
                && semantics.calls().typeNamedBy(call).isEmpty()) {
            return ofCall(call);
        } else if (constants.valueOf(expression).isPresent()
                || constants.floatingValueOf(expression).isPresent()) {
            return Judgement.YES;
        } else if (expression instanceof IASTLiteralExpression) {
            return Literals.isString(expression) || semantics.typeOf(expression).is(Builtin.NULLPTR)
                    ? Judgement.YES
                    : Judgement.UNKNOWN;
        } else if (Names.in(expression).isPresent() || expression instanceof IASTArraySubscriptExpression) {
            return semantics.typeOf(expression).isScalar() ? ofRead(expression) : Judgement.UNKNOWN;
        } else if (expression instanceof IASTConditionalExpression choice) {
            IASTExpression test = choice.getLogicalConditionExpression();
            return constants
                    .valueOf(test)
                    .map(value -> judge(
                            value.signum() != 0
                                    ? choice.getPositiveResultExpression()
                                    : choice.getNegativeResultExpression()))
                    .orElseGet(() -> judge(test).and(Judgement.UNKNOWN));
        } else if (Nodes.isUnary(expression, IASTUnaryExpression.op_throw)
                || (expression instanceof ICPPASTCastExpression cast
                        && cast.getOperator() == ICPPASTCastExpression.op_reinterpret_cast)
                || (expression instanceof ICPPASTNewExpression
                        && semantics.standard().before(Standard.CPP20))) {
            return Judgement.no(expression, Reason.OPERATION);
        }
        return ofOperation(expression);
    }

    private Judgement ofOperation(IASTExpression operation) {
        List<IASTExpression> operands = operandsOf(operation);
        if (operands.isEmpty()
                || !semantics.typeOf(operation).isScalar()
                || !operands.stream().allMatch(o -> semantics.typeOf(o).isScalar())) {
            return Judgement.UNKNOWN;
        } else if (Nodes.isAssignment(operation) || isIncrement(operation)) {
            return Judgement.no(operation, Reason.OPERATION);
        } else if (semantics.calls().at(operation).isPresent()) {
            return Judgement.UNKNOWN;
        }
        boolean mayStopEarly = Nodes.isBinary(operation, IASTBinaryExpression.op_logicalAnd)
                || Nodes.isBinary(operation, IASTBinaryExpression.op_logicalOr);
        boolean hasValues = operands.stream()
                .allMatch(operand -> semantics.constants().valueOf(operand).isPresent());
        if (mayStopEarly && semantics.constants().valueOf(operands.get(0)).isEmpty()) {
            return judge(operands.get(0)).and(Judgement.UNKNOWN);
        } else if (hasValues
                && semantics.typeOf(operation).isInteger()
                && (operation instanceof IASTBinaryExpression || operation instanceof IASTUnaryExpression)) {
            return Judgement.no(operation, Reason.UNDEFINED);
        }
        return operands.stream()
                .map(this::judge)
                .reduce(Judgement.YES, Judgement::and)
                .and(cannotFail(operation, operands) ? Judgement.YES : Judgement.UNKNOWN);
    }

    /** A comparison or a logical operation on numbers is defined whatever their values are. */
    private boolean cannotFail(IASTExpression operation, List<IASTExpression> operands) {
        return semantics.typeOf(operation).is(Builtin.BOOL)
                && operands.stream()
                        .allMatch(operand -> semantics.typeOf(operand).isArithmetic());
    }

    /** Those whose values the operation reads or changes; none for one that is not followed. */
    private static List<IASTExpression> operandsOf(IASTExpression operation) {
        if (operation instanceof IASTUnaryExpression unary) {
            boolean reads = isIncrement(unary)
                    || switch (unary.getOperator()) {
                        case IASTUnaryExpression.op_plus,
                                IASTUnaryExpression.op_minus,
                                IASTUnaryExpression.op_tilde,
                                IASTUnaryExpression.op_not,
                                IASTUnaryExpression.op_star -> true;
                        default -> false;
                    };
            return reads ? List.of(unary.getOperand()) : List.of();
        } else if (operation instanceof IASTBinaryExpression binary) {
            return binary.getOperand2() == null ? List.of() : List.of(binary.getOperand1(), binary.getOperand2());
        } else if (operation instanceof IASTCastExpression cast) {
            return Stream.ofNullable(cast.getOperand()).toList();
        }
        return Nodes.initializerOf(operation)
                .filter(given -> !(operation instanceof ICPPASTNewExpression))
                .flatMap(Nodes::soleValueOf)
                .stream()
                .toList();
    }

    private static boolean isIncrement(IASTExpression operation) {
        return IntStream.of(
                        IASTUnaryExpression.op_prefixIncr,
                        IASTUnaryExpression.op_prefixDecr,
                        IASTUnaryExpression.op_postFixIncr,
                        IASTUnaryExpression.op_postFixDecr)
                .anyMatch(operator -> Nodes.isUnary(operation, operator));
    }

    /** Reading a scalar is as constant as the variable that it is, or is a part of. */
    private Judgement ofRead(IASTExpression object) {
        IASTExpression bare = Nodes.bare(object);
        if (bare instanceof IASTArraySubscriptExpression element) {
            IASTExpression array = element.getArrayExpression();
            Type type = semantics.typeOf(array);
            return !(element.getArgument() instanceof IASTExpression index)
                            || !type.decayed().isPointer()
                    ? Judgement.UNKNOWN
                    : judge(index)
                            .and(type.isArray() ? ofRead(array) : judge(array))
                            .and(isInBounds(index, type) ? Judgement.YES : Judgement.UNKNOWN);
        }
        IBinding binding = Names.referredToBy(bare).orElse(null);
        if (bare instanceof IASTFieldReference member && binding instanceof IField field && !field.isStatic()) {
            IASTExpression owner = member.getFieldOwner();
            boolean isPlain = !member.isPointerDereference()
                    && semantics.typeOf(member).innermostElement().isConst()
                    && !semantics.declarations().typeOf(field).isReference()
                    && field.getCompositeTypeOwner().getKey() != ICompositeType.k_union;
            return (member.isPointerDereference() ? judge(owner) : ofRead(owner))
                    .and(isPlain ? Judgement.YES : Judgement.UNKNOWN);
        } else if (binding instanceof IEnumerator || binding instanceof ICPPTemplateNonTypeParameter) {
            return Judgement.YES;
        }
        return Optional.ofNullable(binding)
                .filter(IVariable.class::isInstance)
                .flatMap(semantics.declarations()::declaratorOf)
                .map(declarator -> ofVariable(bare, declarator))
                .orElse(Judgement.UNKNOWN);
    }

    private boolean isInBounds(IASTExpression index, Type array) {
        long position = semantics.constants().longValueOf(index).orElse(-1);
        return position >= 0 && position < array.bound().orElse(0);
    }

    private Judgement ofVariable(IASTExpression use, IASTDeclarator declarator) {
        Type type = semantics.declarations().typeOf(declarator);
        Type object = type.withoutReference().innermostElement();
        if ((Declarations.specifiersOf(declarator).orElse(null) instanceof ICPPASTDeclSpecifier cpp
                        && cpp.isConstexpr())
                || semantics.paste().constructs().has(Construct.C_CONSTEXPR, declarator)) {
            return type.isReference() ? Judgement.UNKNOWN : Judgement.YES;
        } else if (Declarations.isParameter(declarator)) {
            return Judgement.no(use, Reason.PARAMETER);
        } else if (object.isOpaque()) {
            return Judgement.UNKNOWN;
        } else if (!object.isConst()
                || object.isVolatile()
                || !semantics.isCpp()
                || Storage.of(declarator, semantics) == Storage.MEMBER) {
            return Judgement.no(use, Reason.VARIABLE);
        } else if (!type.isInteger() && !type.isEnum()) {
            return type.isReference() ? Judgement.UNKNOWN : Judgement.no(use, Reason.CONST_BUT_NOT_CONSTEXPR);
        }
        Judgement initial = declarator.getInitializer() == null
                ? Judgement.UNKNOWN
                : judge(Nodes.soleValueOf(declarator.getInitializer()).orElse(null));
        return initial.isConstant().isNo() ? Judgement.no(use, Reason.RUN_TIME_CONST) : initial;
    }

    private Judgement ofCall(IASTFunctionCallExpression node) {
        Call call = semantics.calls().at(node).filter(Call::isViable).orElse(null);
        if (call == null || call.function() == null) {
            return Judgement.UNKNOWN;
        }
        IFunction function = call.function();
        boolean isConstexpr = function instanceof ICPPFunction cpp && cpp.isConstexpr();
        if (semantics.calls().isLibraryCall(node, RUN_TIME_ONLY)
                || (!isConstexpr
                        && semantics.declarations().declaratorOf(function).isPresent())
                || isOnRunTimeContainer(node)) {
            return Judgement.no(node, Reason.CALL);
        }
        Judgement arguments = Judgement.YES;
        for (int i = 0;
                i < call.arguments().size() && i < call.type().parameters().size();
                i++) {
            if (call.type().parameters().get(i).isScalar()
                    && call.arguments().get(i) instanceof IASTExpression argument) {
                arguments = arguments.and(judge(argument));
            }
        }
        return arguments.and(semantics.constants().valueOf(node).isPresent() ? Judgement.YES : Judgement.UNKNOWN);
    }

    /** {@code v.size()}: these containers keep their size in the object, which is a run-time variable. */
    private boolean isOnRunTimeContainer(IASTFunctionCallExpression call) {
        return call.getFunctionNameExpression() instanceof IASTFieldReference member
                && Set.of("size", "length", "empty")
                        .contains(member.getFieldName().toString())
                && Stream.of("std::vector", "std::basic_string", "std::map", "std::set", "std::list", "std::deque")
                        .anyMatch(semantics.typeOf(member.getFieldOwner())::isNamed)
                && ofRead(member.getFieldOwner()).isConstant().isNo();
    }
}
