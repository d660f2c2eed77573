package dev.cgloss.topics.expressions;

import dev.cgloss.semantics.Arithmetic;
import dev.cgloss.semantics.AutoDeduction;
import dev.cgloss.semantics.Builtin;
import dev.cgloss.semantics.Call;
import dev.cgloss.semantics.DeferredChecks;
import dev.cgloss.semantics.Nodes;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Type;
import dev.cgloss.topics.Edits;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Match;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import java.math.BigInteger;
import java.util.Optional;
import java.util.Set;
import org.eclipse.cdt.core.dom.ast.IASTBinaryExpression;
import org.eclipse.cdt.core.dom.ast.IASTConditionalExpression;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTFieldReference;
import org.eclipse.cdt.core.dom.ast.IASTFunctionCallExpression;
import org.eclipse.cdt.core.dom.ast.IASTInitializerList;
import org.eclipse.cdt.core.dom.ast.IASTLiteralExpression;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPMethod;
import org.jspecify.annotations.Nullable;

/** Finds a number given to a {@code std::string}, which takes it for a character's code. */
final class StringAssignInteger implements Matcher {
    private static final Set<String> SMALL_NUMBERS = Set.of("int8_t", "uint8_t", "std::int8_t", "std::uint8_t");

    @Override
    public void subscribe(Subscriptions on) {
        on.node(IASTBinaryExpression.class, this::operator);
        on.node(IASTFunctionCallExpression.class, this::member);
        on.node(IASTDeclarator.class, this::variable);
    }

    private void operator(IASTBinaryExpression operation, Semantics semantics, Findings findings) {
        boolean assigns = operation.getOperator() == IASTBinaryExpression.op_assign;
        IASTExpression number = operation.getOperand2();
        if (!(assigns || operation.getOperator() == IASTBinaryExpression.op_plusAssign) || number == null) {
            return;
        }
        Type string = semantics.typeOf(operation.getOperand1());
        if (!isString(string) || !isNumber(number, semantics) || callsOwnOperator(operation, semantics)) {
            return;
        }
        boolean isZero = semantics.constants().isNullPointerConstant(number);
        if (isZero && (!(Nodes.bare(number) instanceof IASTLiteralExpression) || isDeferred(operation, semantics))) {
            return;
        }
        Match match = findings.report(isZero ? "zero" : variantFor(number, semantics), operation)
                .with("string", operation.getOperand1())
                .withPhrase("effect", assigns ? "assigned" : "appended");
        describe(match, string, number, semantics);
        if (!match.variant().equals("code")) {
            match.fix("digits", edits -> writeDigits(string, number, edits))
                    .fix("character", edits -> Spellings.cast(number, string.argument(0), edits));
        }
    }

    private void member(IASTFunctionCallExpression call, Semantics semantics, Findings findings) {
        if (!(call.getFunctionNameExpression() instanceof IASTFieldReference member)
                || call.getArguments().length != 1
                || !(call.getArguments()[0] instanceof IASTExpression number)) {
            return;
        }
        String name = member.getFieldName().toString();
        Type owner = semantics.typeOf(member.getFieldOwner());
        Type string = member.isPointerDereference() ? owner.pointee() : owner;
        if (!isString(string) || !isNumber(number, semantics)) {
            return;
        }
        if (name.equals("push_back")) {
            Match match = findings.report(variantFor(number, semantics), call)
                    .with(
                            "string",
                            (member.isPointerDereference() ? "*" : "")
                                    + semantics.paste().quote(member.getFieldOwner()))
                    .withPhrase("effect", "appended");
            describe(match, string, number, semantics);
            if (!match.variant().equals("code")) {
                match.fix(
                                "digits",
                                edits -> writeDigits(string, number, edits.replace(member.getFieldName(), "append")))
                        .fix("character", edits -> Spellings.cast(number, string.argument(0), edits));
            }
        } else if (name.equals("append") || name.equals("assign")) {
            refuse(call, name, string, number, semantics, findings);
        }
    }

    private void variable(IASTDeclarator declarator, Semantics semantics, Findings findings) {
        IASTExpression number = AutoDeduction.expressionOf(declarator).orElse(null);
        if (number != null && !(declarator.getInitializer() instanceof IASTInitializerList)) {
            Type string = semantics.declarations().typeOf(declarator);
            if (isString(string) && isNumber(number, semantics)) {
                refuse(declarator, "", string, number, semantics, findings);
            }
        }
    }

    /** A zero is no error there: it is taken for a null pointer. */
    private void refuse(
            IASTNode place, String member, Type string, IASTExpression number, Semantics semantics, Findings findings) {
        boolean mayBeNull = semantics.constants().valueOf(number).equals(Optional.of(BigInteger.ZERO));
        if (!mayBeNull && !isDeferred(place, semantics)) {
            Match match = findings.report("refused", place)
                    .with("member", member)
                    .withPhrase("taker", member.isEmpty() ? "constructor" : "member")
                    .fix("digits", edits -> writeDigits(string, number, edits));
            describe(match, string, number, semantics);
        }
    }

    private void describe(Match match, Type string, IASTExpression number, Semantics semantics) {
        long code = semantics.constants().longValueOf(number).orElse(0);
        boolean isPrintable = code >= ' ' && code <= '~' && code != '\'' && code != '\\';
        match.with("number", number)
                .with("type", semantics.typeOf(number).unqualified())
                .with("class", string.unqualified())
                .with("unit", string.argument(0))
                .with("character", isPrintable ? "'" + (char) code + "'" : "")
                .withPhrase("which", isPrintable ? "printable" : "any");
    }

    private void writeDigits(Type string, IASTExpression number, Edits edits) {
        boolean isWide = string.argument(0).is(Builtin.WCHAR);
        if (!isWide && !string.argument(0).is(Builtin.CHAR)) {
            edits.giveUp();
        }
        edits.replace(number, (isWide ? "std::to_wstring(" : "std::to_string(") + edits.text(number) + ")");
    }

    /** Arithmetic on characters, and the C functions that return one as an {@code int}, do mean a character. */
    private String variantFor(IASTExpression number, Semantics semantics) {
        return isCharacterCode(number, semantics) ? "code" : "number";
    }

    private boolean isCharacterCode(@Nullable IASTExpression number, Semantics semantics) {
        if (number == null) {
            return false;
        }
        IASTExpression value = Nodes.bare(number);
        if (value instanceof IASTBinaryExpression binary) {
            boolean isDistance = Nodes.isBinary(binary, IASTBinaryExpression.op_minus)
                    && isCharacterCode(binary.getOperand2(), semantics);
            return !isDistance
                    && (isCharacterCode(binary.getOperand1(), semantics)
                            || isCharacterCode(binary.getOperand2(), semantics));
        } else if (value instanceof IASTConditionalExpression choice) {
            return isCharacterCode(choice.getPositiveResultExpression(), semantics)
                    || isCharacterCode(choice.getNegativeResultExpression(), semantics);
        }
        return isCharacter(semantics.typeOf(value))
                || semantics
                        .calls()
                        .isLibraryCall(value, "toupper", "tolower", "getchar", "getc", "fgetc", "basic_istream::get");
    }

    private static boolean isString(Type type) {
        return type.isNamed("std::basic_string") && type.argument(0).isCharacter();
    }

    private static boolean isCharacter(Type type) {
        return type.isCharacter() && (type.alias() == null || !SMALL_NUMBERS.contains(type.alias()));
    }

    private static boolean isNumber(IASTExpression value, Semantics semantics) {
        Type type = semantics.typeOf(value);
        return (type.isArithmetic() || (type.isEnum() && !Arithmetic.isScopedEnum(type)))
                && !isCharacter(type)
                && !semantics.paste().isSynthetic(value);
    }

    private static boolean isDeferred(IASTNode node, Semantics semantics) {
        return DeferredChecks.mayApplyTo(node, semantics);
    }

    private static boolean callsOwnOperator(IASTBinaryExpression operation, Semantics semantics) {
        return semantics
                .calls()
                .at(operation)
                .map(Call::function)
                .filter(function -> !(function instanceof ICPPMethod)
                        && !semantics.declarations().isFromLibrary(function))
                .isPresent();
    }
}
