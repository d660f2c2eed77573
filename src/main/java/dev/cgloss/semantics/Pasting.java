package dev.cgloss.semantics;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.cdt.core.parser.IToken;

/** What {@code #} and {@code ##} make of one use's arguments. */
public final class Pasting {
    private Pasting() {}

    /** Two tokens that {@code ##} joins. In a chain, the left one is the result so far. */
    public record Joint(SourceToken left, SourceToken right) {
        public String text() {
            return left.text() + right.text();
        }

        /** Whether the result is certainly not one token. */
        public boolean fails() {
            return (left.isName() && isPunctuation(right))
                    || (isPunctuation(left) && !isPunctuation(right) && !(left.is(".") && right.isNumber()))
                    || (left.isQuoted() && !right.isName());
        }

        SourceToken result() {
            return new SourceToken(right.isQuoted() || left.is(".") ? right.type() : left.type(), text(), left.span());
        }

        private static boolean isPunctuation(SourceToken token) {
            return !token.isName() && !token.isNumber() && !token.isQuoted();
        }
    }

    /** The string literal that {@code #} makes. */
    public static String stringify(List<SourceToken> argument) {
        List<SourceToken> escaped = argument.stream()
                .map(token -> token.isQuoted()
                        ? new SourceToken(
                                token.type(), token.text().replace("\\", "\\\\").replace("\"", "\\\""), token.span())
                        : token)
                .toList();
        return '"' + SourceToken.spell(escaped) + '"';
    }

    /** The last joint of each chain of {@code ##}, or the first that fails. An empty argument joins nothing. */
    public static List<Joint> jointsOf(MacroUse use) {
        Macro macro = use.macro();
        TokenRun body = macro.body();
        List<Joint> joints = new ArrayList<>();
        SourceToken left = null;
        boolean chained = false;
        for (int at = 0; at < body.size(); at++) {
            if (body.at(at).isDoubleHash() || body.at(at).isHash()) {
                continue;
            }
            int operator = body.at(at - 1).isHash() ? at - 2 : at - 1;
            List<SourceToken> operand = operandAt(at, use);
            boolean joins = body.at(operator).isDoubleHash() && !macro.dropsCommaAt(operator);
            if (!joins || left == null) {
                left = operand.isEmpty() ? null : operand.get(operand.size() - 1);
                chained = false;
            } else if (!operand.isEmpty()) {
                Joint joint = new Joint(left, operand.get(0));
                if (chained && !joints.get(joints.size() - 1).fails()) {
                    joints.remove(joints.size() - 1);
                }
                joints.add(joint);
                chained = operand.size() == 1;
                left = chained ? joint.result() : operand.get(operand.size() - 1);
            }
        }
        return joints;
    }

    private static List<SourceToken> operandAt(int at, MacroUse use) {
        SourceToken token = use.macro().body().at(at);
        int parameter = use.macro().parameterAt(at);
        if (parameter < 0) {
            return List.of(token);
        }
        List<SourceToken> argument = use.argumentFor(parameter);
        return use.macro().body().at(at - 1).isHash()
                ? List.of(new SourceToken(IToken.tSTRING, stringify(argument), token.span()))
                : argument;
    }
}
