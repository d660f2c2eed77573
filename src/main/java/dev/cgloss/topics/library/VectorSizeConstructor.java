package dev.cgloss.topics.library;

import dev.cgloss.semantics.Blocks;
import dev.cgloss.semantics.Builtin;
import dev.cgloss.semantics.Mentions;
import dev.cgloss.semantics.Nodes;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Type;
import dev.cgloss.topics.Edits;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.cdt.core.dom.ast.IASTCompoundStatement;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTSimpleDeclaration;

/** Finds {@code vector<T>(n)} and {@code vector<T>(n, x)}. */
final class VectorSizeConstructor implements Matcher {
    @Override
    public void subscribe(Subscriptions on) {
        Construction.subscribe(on, this::construction);
    }

    private void construction(Construction made, Semantics semantics, Findings findings) {
        List<IASTNode> arguments = made.arguments();
        if (!made.type().is("std::vector") || made.hasBraces() || arguments.isEmpty() || arguments.size() > 3) {
            return;
        }
        Operands operands = new Operands(semantics);
        IASTNode count = arguments.get(0);
        boolean hasValue =
                arguments.size() == 3 || (arguments.size() == 2 && !isAllocator(made, arguments.get(1), operands));
        if (!(hasValue ? operands.isCountOf(count, arguments.get(1)) : operands.isCount(count))) {
            return;
        }
        if (hasValue) {
            made.report("copies", semantics, findings).with("count", count).with("value", arguments.get(1));
        } else if (arguments.size() == 1
                && made.node() instanceof IASTDeclarator local
                && !(count instanceof IASTExpression value
                        && semantics.constants().longValueOf(value).orElse(1) == 0)
                && isFilledByAppending(local, semantics)) {
            made.report("then-appended", semantics, findings)
                    .with("count", count)
                    .fix("reserve", edits -> reserve(local, made.name(), count, edits));
        } else {
            Type element = made.type().argument(0);
            made.report("count", semantics, findings)
                    .with("count", count)
                    .withPhrase(
                            "each",
                            element.is(Builtin.BOOL) ? "falsehood" : element.isArithmetic() ? "zero" : "default");
        }
    }

    private static boolean isAllocator(Construction made, IASTNode argument, Operands operands) {
        Type type = operands.typeOf(argument);
        return type.isNamed("std::allocator")
                || type.isSameUnqualified(made.type().argument(1))
                || Callees.nameOf(argument).equals("get_allocator");
    }

    /** Whether the first thing done to it is to append in a loop. */
    private static boolean isFilledByAppending(IASTDeclarator local, Semantics semantics) {
        Mentions mentions = Mentions.of(semantics);
        return mentions.to(local).stream()
                .findFirst()
                .filter(first -> Set.of("push_back", "emplace_back").contains(Callees.memberUsedOn(first)))
                .filter(first -> Stream.iterate((IASTNode) first, Objects::nonNull, IASTNode::getParent)
                        .anyMatch(outer -> Blocks.isLoop(outer) && !Nodes.isWithin(local, outer)))
                .flatMap(first -> mentions.untouchedLocal(first, later -> true))
                .isPresent();
    }

    private static void reserve(IASTDeclarator local, String name, IASTNode count, Edits edits) {
        if (local.getParent() instanceof IASTSimpleDeclaration declaration
                && declaration.getParent().getParent() instanceof IASTCompoundStatement) {
            edits.replace(local, name).insertLineAfter(declaration, name + ".reserve(" + edits.text(count) + ");");
        }
    }
}
