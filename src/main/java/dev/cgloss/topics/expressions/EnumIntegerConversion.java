package dev.cgloss.topics.expressions;

import dev.cgloss.semantics.Arithmetic;
import dev.cgloss.semantics.Builtin;
import dev.cgloss.semantics.Call;
import dev.cgloss.semantics.DeferredChecks;
import dev.cgloss.semantics.Destination;
import dev.cgloss.semantics.Enums;
import dev.cgloss.semantics.Expressions;
import dev.cgloss.semantics.Nodes;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Type;
import dev.cgloss.source.Standard;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Match;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.cdt.core.dom.ast.IASTArraySubscriptExpression;
import org.eclipse.cdt.core.dom.ast.IASTBinaryExpression;
import org.eclipse.cdt.core.dom.ast.IASTCastExpression;
import org.eclipse.cdt.core.dom.ast.IASTEqualsInitializer;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTInitializerList;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTUnaryExpression;
import org.eclipse.cdt.core.dom.ast.IEnumerator;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTNewExpression;

/** Finds an enum that becomes an integer and an integer that becomes an enum, with a cast or without. */
final class EnumIntegerConversion implements Matcher {
    @Override
    public void subscribe(Subscriptions on) {
        on.node(IASTExpression.class, (value, semantics, findings) -> {
            Type type = semantics.typeOf(value).unqualified();
            if ((type.isEnum() || type.isInteger())
                    && !Nodes.isUnary(value, IASTUnaryExpression.op_bracketedPrimary)
                    && !semantics.paste().isSynthetic(value)) {
                new Site(value, type, semantics, findings).examine();
            }
        });
    }

    /** One value, of an enum or an integer type, in the place where it is used. */
    private record Site(IASTExpression value, Type from, Semantics semantics, Findings findings) {
        void examine() {
            IASTNode user = Nodes.user(value);
            if (user instanceof IASTCastExpression cast) {
                cast(cast, semantics.typeOf(cast));
            } else if (from.isEnum() && semantics.calls().isLibraryCall(user, "to_underlying")) {
                cast(user, Arithmetic.of(semantics).underlyingType(from));
            } else {
                semantics.destinationOf(value).ifPresentOrElse(this::handedTo, () -> operandOf(user));
            }
        }

        private void cast(IASTNode cast, Type to) {
            if (from.isEnum() && isNumeric(to)) {
                report("cast-to-integer", cast, to);
            } else if (from.isInteger() && to.isEnum()) {
                boolean isOutside = constant()
                                .filter(number -> enums().isOutOfRange(to, number))
                                .isPresent()
                        && !Expressions.isUnevaluated(value);
                report(isOutside ? "out-of-range" : "cast-to-enum", cast, to);
            }
        }

        private void handedTo(Destination destination) {
            Type declared = destination.type();
            Type to = declared.withoutReference();
            boolean inOwnBraces = Nodes.user(value) instanceof IASTInitializerList list
                    && semantics
                            .destinationOf(list)
                            .filter(whole -> whole.type().withoutReference().isEnum())
                            .isPresent();
            if (destination.role() == Destination.Role.VARIADIC_ARGUMENT) {
                promoted();
            } else if (declared.isLvalueReference() && !to.isConst()) {
                return;
            } else if (inOwnBraces && Enums.hasFixedType(to)) {
                if (semantics.standard().atLeast(Standard.CPP17)
                        && !(Nodes.user(value).getParent() instanceof IASTEqualsInitializer)) {
                    cast(value, to);
                }
            } else if (destination.role() == Destination.Role.UNNAMED_OBJECT
                    && !(destination.owner() instanceof ICPPASTNewExpression)
                    && !(Nodes.user(value) instanceof IASTInitializerList)) {
                cast(destination.owner(), to);
            } else if (from.isEnum() && isNumeric(to) && !Arithmetic.isScopedEnum(from)) {
                implicitlyTo(to);
            } else if (from.isEnum() && isNumeric(to) && isRefusedBy(destination)) {
                refuse("scoped", to);
            } else if (from.isInteger() && to.isEnum() && !semantics.isCpp()) {
                if (!enums().isValueOf(value, to)) {
                    report("to-enum", value, to);
                }
            } else if (from.isInteger() && to.isEnum() && isRefusedBy(destination) && !enums().isFromLibrary(to)) {
                refuse("to-enum", to);
            }
        }

        private boolean isRefusedBy(Destination destination) {
            Call call = destination.call();
            boolean mayFitAnother = call != null
                    && call.function() != null
                    && (call.isViable()
                            || semantics.declarations().isFromLibrary(call.function())
                            || semantics
                                    .calls()
                                    .resolutionAt(call.node())
                                    .filter(result -> result.outcome().fails())
                                    .isEmpty());
            return !mayFitAnother
                    && !DeferredChecks.mayApplyTo(destination.owner(), semantics)
                    && !Enums.isInEnumerator(value)
                    && Nodes.within(value, IASTExpression.class).stream().noneMatch(this::mayYieldEnum);
        }

        /** An operator on an enum gives an integer only if nobody has overloaded it. */
        private boolean mayYieldEnum(IASTExpression part) {
            return (part instanceof IASTBinaryExpression || part instanceof IASTUnaryExpression)
                    && semantics.typeOf(part).isInteger()
                    && Arrays.stream(part.getChildren())
                            .anyMatch(child -> child instanceof IASTExpression operand
                                    && semantics.typeOf(operand).isEnum())
                    && !EnumOperators.of(semantics).isBuiltIn(part);
        }

        private void operandOf(IASTNode user) {
            if (!from.isEnum() || !(user instanceof IASTExpression operation)) {
                return;
            }
            boolean isScoped = Arithmetic.isScopedEnum(from);
            if (user instanceof IASTArraySubscriptExpression subscript) {
                if (!semantics.typeOf(subscript.getArrayExpression()).decayed().isPointer()) {
                    return;
                } else if (!isScoped) {
                    promoted();
                } else if (!DeferredChecks.mayApplyTo(subscript, semantics)) {
                    refuse("scoped", Arithmetic.of(semantics).underlyingType(from));
                }
            } else if (isScoped || semantics.calls().resolutionAt(user).isPresent()) {
                return;
            } else if (isSteppedBy(user)) {
                if (!semantics.isCpp() || EnumOperators.of(semantics).isBuiltIn(operation)) {
                    report("stepped", user, from).with("whole", user);
                }
            } else if (computesWith(user)) {
                promoted();
            }
        }

        private boolean isSteppedBy(IASTNode user) {
            if (user instanceof IASTBinaryExpression binary) {
                return Nodes.isAssignment(binary)
                        && binary.getOperator() != IASTBinaryExpression.op_assign
                        && Nodes.bare(binary.getOperand1()).equals(value);
            }
            return IntStream.of(
                            IASTUnaryExpression.op_prefixIncr, IASTUnaryExpression.op_prefixDecr,
                            IASTUnaryExpression.op_postFixIncr, IASTUnaryExpression.op_postFixDecr)
                    .anyMatch(operator -> Nodes.isUnary(user, operator));
        }

        /** Comparing an enum with its own kind is no conversion to a reader. Of two enums, the left one is reported. */
        private boolean computesWith(IASTNode user) {
            if (!(user instanceof IASTBinaryExpression binary)) {
                return IntStream.of(
                                IASTUnaryExpression.op_plus, IASTUnaryExpression.op_minus, IASTUnaryExpression.op_tilde)
                        .anyMatch(operator -> Nodes.isUnary(user, operator));
            }
            boolean isLeft = Nodes.bare(binary.getOperand1()).equals(value);
            IASTExpression other = isLeft ? binary.getOperand2() : binary.getOperand1();
            Type type = semantics.typeOf(other).decayed();
            return switch (binary.getOperator()) {
                case IASTBinaryExpression.op_assign,
                        IASTBinaryExpression.op_logicalAnd,
                        IASTBinaryExpression.op_logicalOr -> false;
                case IASTBinaryExpression.op_equals,
                        IASTBinaryExpression.op_notequals,
                        IASTBinaryExpression.op_lessThan,
                        IASTBinaryExpression.op_lessEqual,
                        IASTBinaryExpression.op_greaterThan,
                        IASTBinaryExpression.op_greaterEqual -> type.isInteger() && !enums().isValueOf(other, from);
                default -> type.isInteger() || type.isPointer() || (type.isEnum() && isLeft);
            };
        }

        private void promoted() {
            Type to = Arithmetic.of(semantics).promoted(from);
            if (from.isEnum() && to.isKnown() && Spellings.canName(from)) {
                implicitlyTo(to);
            }
        }

        private void implicitlyTo(Type to) {
            if (!enums().isFromLibrary(from) && !Enums.isInEnumerator(value)) {
                report("to-integer", value, to);
            }
        }

        private void refuse(String variant, Type to) {
            Match match = report(variant, value, to);
            if (Spellings.canName(to)) {
                match.fix("cast", edits -> Spellings.cast(value, to, edits));
            }
        }

        private Match report(String variant, IASTNode at, Type to) {
            Optional<BigInteger> number = constant()
                    .filter(known ->
                            !to.isInteger() || to.builtin().orElseThrow().canHold(known, semantics.target()));
            Optional<String> enumerator =
                    number.flatMap(known -> enums().enumeratorFor(to, known)).map(IEnumerator::getName);
            return findings.report(variant, at)
                    .with("value", value)
                    .with("from", from)
                    .with("to", to.unqualified())
                    .with("number", number.map(BigInteger::toString).orElse(""))
                    .with("enumerator", enumerator.orElse(""))
                    .withPhrase("result", number.isPresent() ? "constant" : "variable")
                    .withPhrase("outcome", enumerator.isPresent() ? "enumerator" : "unchecked");
        }

        private Optional<BigInteger> constant() {
            return semantics.constants().valueOf(value);
        }

        private Enums enums() {
            return new Enums(semantics);
        }

        private static boolean isNumeric(Type type) {
            return type.isInteger() && !type.is(Builtin.BOOL);
        }
    }
}
