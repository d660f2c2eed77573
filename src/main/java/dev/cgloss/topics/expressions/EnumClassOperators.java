package dev.cgloss.topics.expressions;

import dev.cgloss.semantics.Arithmetic;
import dev.cgloss.semantics.Blocks;
import dev.cgloss.semantics.Call;
import dev.cgloss.semantics.Enums;
import dev.cgloss.semantics.Names;
import dev.cgloss.semantics.Nodes;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Type;
import dev.cgloss.topics.Edits;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Match;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.cdt.core.dom.ast.IASTBinaryExpression;
import org.eclipse.cdt.core.dom.ast.IASTEnumerationSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTTranslationUnit;
import org.eclipse.cdt.core.dom.ast.IASTUnaryExpression;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTFunctionDeclarator;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTNamespaceDefinition;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTOperatorName;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPMethod;

/** Finds a bitwise operator that is defined for a scoped enum, or applied to one. */
final class EnumClassOperators implements Matcher {
    private static final Set<String> BITWISE = Set.of("|", "&", "^", "~", "|=", "&=", "^=");
    private static final Set<String> SHIFTS = Set.of("<<", ">>", "<<=", ">>=");
    private static final Map<Integer, String> SYMBOLS = Map.of(
            IASTBinaryExpression.op_binaryOr, "|",
            IASTBinaryExpression.op_binaryAnd, "&",
            IASTBinaryExpression.op_binaryXor, "^",
            IASTBinaryExpression.op_binaryOrAssign, "|=",
            IASTBinaryExpression.op_binaryAndAssign, "&=",
            IASTBinaryExpression.op_binaryXorAssign, "^=",
            IASTBinaryExpression.op_shiftLeft, "<<",
            IASTBinaryExpression.op_shiftRight, ">>",
            IASTBinaryExpression.op_shiftLeftAssign, "<<=",
            IASTBinaryExpression.op_shiftRightAssign, ">>=");

    @Override
    public void subscribe(Subscriptions on) {
        on.node(ICPPASTFunctionDeclarator.class, this::definition);
        on.node(IASTBinaryExpression.class, (binary, semantics, findings) -> {
            String symbol = SYMBOLS.get(binary.getOperator());
            if (symbol != null && binary.getOperand2() != null) {
                use(binary, symbol, List.of(binary.getOperand1(), binary.getOperand2()), semantics, findings);
            }
        });
        on.node(IASTUnaryExpression.class, (unary, semantics, findings) -> {
            if (Nodes.isUnary(unary, IASTUnaryExpression.op_tilde)) {
                use(unary, "~", List.of(unary.getOperand()), semantics, findings);
            }
        });
    }

    private void definition(ICPPASTFunctionDeclarator function, Semantics semantics, Findings findings) {
        if (function.getName() == null || !(function.getName().getLastName() instanceof ICPPASTOperatorName name)) {
            return;
        }
        String symbol = name.toString().substring("operator".length()).strip();
        List<Type> operands =
                new ArrayList<>(semantics.declarations().typeOf(function).parameters());
        if (Names.resolve(function.getName()).orElse(null) instanceof ICPPMethod) {
            operands.add(0, Type.UNKNOWN);
        }
        if (operands.size() == 2 || symbol.equals("~")) {
            enumAmong(symbol, operands)
                    .ifPresent(type -> findings.report("defined", function)
                            .with("operator", symbol)
                            .with("enum", type));
        }
    }

    /** A shift counts only on numbers: on a stream it prints. */
    private Optional<Type> enumAmong(String symbol, List<Type> operands) {
        List<Type> types = operands.stream().map(Type::decayed).toList();
        boolean counts = BITWISE.contains(symbol)
                || (SHIFTS.contains(symbol) && types.stream().allMatch(type -> type.isEnum() || type.isInteger()));
        return types.stream()
                .filter(type -> counts && Arithmetic.isScopedEnum(type))
                .findFirst();
    }

    private void use(
            IASTExpression operation,
            String symbol,
            List<IASTExpression> operands,
            Semantics semantics,
            Findings findings) {
        Type type = enumAmong(symbol, operands.stream().map(semantics::typeOf).toList())
                .orElse(null);
        if (type == null || Enums.isInEnumerator(operation)) {
            return;
        }
        Call call = semantics.calls().at(operation).filter(Call::isViable).orElse(null);
        Match match;
        if (call != null && call.function() != null) {
            int line = semantics
                    .declarations()
                    .declaratorOf(call.function())
                    .map(semantics.paste()::lineOf)
                    .orElse(0);
            match = findings.report("overloaded", operation)
                    .with("line", line)
                    .withPhrase("where", line > 0 ? "here" : "library");
        } else if (EnumOperators.of(semantics).isBuiltIn(operation)) {
            match = findings.report("missing", operation);
            boolean isTested = Blocks.isCondition(operation);
            if (!isTested
                    && operands.stream()
                            .allMatch(operand -> semantics.typeOf(operand).isSameUnqualified(type))) {
                match.fix("define", edits -> define(symbol, type, semantics, edits));
            }
            if (isTested && !symbol.endsWith("=")) {
                Type bits = Arithmetic.of(semantics).underlyingType(type);
                match.with("bits", bits)
                        .fix(
                                "cast",
                                edits -> operands.stream()
                                        .filter(operand ->
                                                semantics.typeOf(operand).isEnum())
                                        .forEach(operand -> Spellings.cast(operand, bits, edits)));
            }
        } else {
            match = findings.report("unseen", operation);
        }
        match.with("operator", symbol).with("enum", type).with("whole", operation);
    }

    private void define(String symbol, Type type, Semantics semantics, Edits edits) {
        IASTEnumerationSpecifier definition =
                new Enums(semantics).definitionOf(type).orElse(null);
        IASTNode declaration = definition == null ? null : definition.getParent();
        if (definition == null
                || declaration == null
                || !(declaration.getParent() instanceof IASTTranslationUnit
                        || declaration.getParent() instanceof ICPPASTNamespaceDefinition)) {
            edits.giveUp();
            return;
        }
        String name = definition.getName().toString();
        String bits = "static_cast<" + Arithmetic.of(semantics).underlyingType(type) + ">";
        String operator = symbol.replace("=", "");
        String computed = symbol.equals("~") ? "~" + bits + "(a)" : bits + "(a) " + operator + " " + bits + "(b)";
        String template = symbol.equals("~")
                ? "constexpr %1$s operator~(%1$s a) { return static_cast<%1$s>(%3$s); }"
                : symbol.endsWith("=")
                        ? "inline %1$s &operator%2$s(%1$s &a, %1$s b) { return a = static_cast<%1$s>(%3$s); }"
                        : "constexpr %1$s operator%2$s(%1$s a, %1$s b) { return static_cast<%1$s>(%3$s); }";
        edits.insertLineAfter(declaration, template.formatted(name, symbol, computed));
    }
}
