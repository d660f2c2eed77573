package dev.cgloss.topics.library;

import dev.cgloss.semantics.Blocks;
import dev.cgloss.semantics.Names;
import dev.cgloss.semantics.Nodes;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Storage;
import dev.cgloss.source.Standard;
import dev.cgloss.topics.Edits;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Match;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.cdt.core.dom.ast.IASTCompoundStatement;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTDoStatement;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTExpressionStatement;
import org.eclipse.cdt.core.dom.ast.IASTForStatement;
import org.eclipse.cdt.core.dom.ast.IASTFunctionCallExpression;
import org.eclipse.cdt.core.dom.ast.IASTFunctionDefinition;
import org.eclipse.cdt.core.dom.ast.IASTIdExpression;
import org.eclipse.cdt.core.dom.ast.IASTIfStatement;
import org.eclipse.cdt.core.dom.ast.IASTInitializerClause;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTStatement;

/** Finds a call of {@code srand} that restarts the sequence each time a number is wanted. */
final class SrandReseed implements Matcher {
    @Override
    public void subscribe(Subscriptions on) {
        on.node(IASTFunctionCallExpression.class, this::call);
    }

    private void call(IASTFunctionCallExpression call, Semantics semantics, Findings findings) {
        if (!isCallOf("srand", call, semantics) || call.getArguments().length != 1) {
            return;
        }
        IASTNode function = Nodes.enclosingFunction(call).orElse(null);
        IASTNode loop = null;
        for (IASTNode node = call; node.getParent() != null && !node.equals(function); node = node.getParent()) {
            if (runsOnce(node, semantics)) {
                return;
            } else if (isRepeated(node, semantics)) {
                loop = node.getParent();
            }
        }
        IASTInitializerClause seed = call.getArguments()[0];
        boolean usesClock = Nodes.within(seed, IASTFunctionCallExpression.class).stream()
                .anyMatch(part -> Callees.nameOf(part).equals("time"));
        boolean usesVariable = Nodes.within(seed, IASTIdExpression.class).stream()
                .anyMatch(id -> !Callees.plain(id.getName()).equals("time")
                        && !semantics.constants().isNullPointerConstant(id));
        Match match;
        if (loop != null) {
            match = findings.report("in-loop", call);
            IASTNode outermost = loop;
            if (!usesVariable && outermost.getParent() instanceof IASTCompoundStatement) {
                match.fix("hoist", edits -> move(call, outermost, edits));
            }
        } else if (function != null && drawsOutsideMain(function, semantics)) {
            match = findings.report("each-call", call)
                    .withPhrase("function", function instanceof IASTFunctionDefinition ? "named" : "lambda")
                    .with("name", nameOf(function));
            if (!usesVariable && semantics.standard() != Standard.C89) {
                startOfMain(function).ifPresent(start -> match.fix("to-main", edits -> move(call, start, edits)));
            }
        } else {
            return;
        }
        match.withPhrase("effect", usesClock && !usesVariable ? "clock" : "seed");
    }

    private static boolean isCallOf(String function, IASTFunctionCallExpression call, Semantics semantics) {
        return Callees.nameOf(call).equals(function) && semantics.calls().isLibraryCall(call, function);
    }

    private static boolean isRepeated(IASTNode part, Semantics semantics) {
        IASTNode loop = part.getParent();
        boolean isWrapper = loop instanceof IASTDoStatement wrapper
                && semantics
                        .constants()
                        .valueOf(wrapper.getCondition())
                        .filter(BigInteger.ZERO::equals)
                        .isPresent();
        return Blocks.isLoop(loop) && !isWrapper && part.getPropertyInParent() != IASTForStatement.INITIALIZER;
    }

    /** In the initializer of a {@code static}, or under a test of a flag that outlives the call. */
    private static boolean runsOnce(IASTNode part, Semantics semantics) {
        if (part instanceof IASTDeclarator variable) {
            return Storage.of(variable, semantics) == Storage.STATIC;
        }
        return part.getParent() instanceof IASTIfStatement test
                && test.getConditionExpression() != null
                && Nodes.within(test.getConditionExpression(), IASTExpression.class).stream()
                        .flatMap(operand -> Names.referredToBy(operand).stream())
                        .map(flag -> Storage.of(flag, semantics))
                        .anyMatch(storage -> storage == Storage.STATIC || storage == Storage.MEMBER);
    }

    private static boolean drawsOutsideMain(IASTNode function, Semantics semantics) {
        return !semantics.paste().isSynthetic(function)
                && !Set.of("main", "wmain", "_tmain", "WinMain").contains(nameOf(function))
                && Nodes.within(function, IASTFunctionCallExpression.class).stream()
                        .anyMatch(call -> isCallOf("rand", call, semantics));
    }

    private static String nameOf(IASTNode function) {
        return function instanceof IASTFunctionDefinition definition
                ? Names.declaredBy(definition.getDeclarator()).toString()
                : "";
    }

    private static Optional<IASTStatement> startOfMain(IASTNode function) {
        return Arrays.stream(function.getTranslationUnit().getDeclarations())
                .filter(declaration -> nameOf(declaration).equals("main"))
                .flatMap(main -> ((IASTFunctionDefinition) main).getBody() instanceof IASTCompoundStatement body
                        ? Arrays.stream(body.getStatements())
                        : Stream.empty())
                .findFirst();
    }

    private static void move(IASTFunctionCallExpression call, IASTNode before, Edits edits) {
        if (call.getParent() instanceof IASTExpressionStatement statement
                && statement.getParent() instanceof IASTCompoundStatement) {
            edits.insertLineBefore(before, edits.text(statement)).remove(statement);
        }
    }
}
