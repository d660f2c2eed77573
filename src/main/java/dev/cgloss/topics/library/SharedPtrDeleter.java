package dev.cgloss.topics.library;

import dev.cgloss.parse.Paste;
import dev.cgloss.semantics.Declarations;
import dev.cgloss.semantics.LibraryTypes;
import dev.cgloss.semantics.Nodes;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Type;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Match;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import java.util.List;
import java.util.Set;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTFieldReference;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTUnaryExpression;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTLambdaExpression;

/** Finds the places where it shows that a {@code shared_ptr} stores its deleter along with the pointer. */
final class SharedPtrDeleter implements Matcher {
    @Override
    public void subscribe(Subscriptions on) {
        Declared.subscribe(on, this::declared);
        Construction.subscribe(on, this::construction);
        MemberCall.subscribe(on, Set.of("reset"), this::reset);
    }

    private void declared(Declared declared, Semantics semantics, Findings findings) {
        Type pointee = declared.type().argument(0);
        if (declared.type().is("std::shared_ptr") && isOnlyDeclaredAt(declared.at(), pointee, semantics)) {
            declared.report("incomplete", semantics, findings).with("pointee", pointee.unqualified());
        }
    }

    private static boolean isOnlyDeclaredAt(IASTNode place, Type type, Semantics semantics) {
        Paste paste = semantics.paste();
        return type.composite()
                        .flatMap(Declarations::definitionNode)
                        .filter(name -> paste.contains(name) && !paste.isSynthetic(name))
                        .isPresent()
                && semantics
                        .records()
                        .definitionOf(type)
                        .map(body -> paste.lineOf(body) > paste.lineOf(place))
                        .orElse(true);
    }

    private void construction(Construction made, Semantics semantics, Findings findings) {
        if (made.type().is("std::shared_ptr") && hasDeleter(made.arguments(), semantics)) {
            withDeleter(
                    made.report("deleter", semantics, findings),
                    made.arguments().get(1));
        }
    }

    private void reset(MemberCall reset, Semantics semantics, Findings findings) {
        List<IASTNode> arguments = reset.arguments();
        if (!reset.type().is("std::shared_ptr")) {
            return;
        } else if (hasDeleter(arguments, semantics)) {
            withDeleter(reset.report("deleter", semantics, findings), arguments.get(1));
        } else if (arguments.size() == 1
                && arguments.get(0) instanceof IASTExpression pointer
                && !semantics.constants().isNullPointerConstant(pointer)) {
            reset.report("reset", semantics, findings)
                    .with("pointer", pointer)
                    .with("release", reset.type().argument(0).isArray() ? "delete[]" : "delete");
        }
    }

    /** Two arguments may also be another owner and a pointer into its object. */
    private static boolean hasDeleter(List<IASTNode> arguments, Semantics semantics) {
        if (arguments.size() < 2) {
            return false;
        }
        Operands operands = new Operands(semantics);
        IASTNode deleter = Nodes.bare(arguments.get(1));
        Type first = operands.typeOf(arguments.get(0));
        Type second = operands.typeOf(deleter).decayed();
        if (first.isClass()
                || LibraryTypes.of(semantics).valueOf(arguments.get(0)).isPresent()) {
            return false;
        }
        boolean mayPointInside = (Nodes.isUnary(deleter, IASTUnaryExpression.op_amper)
                        && Nodes.bare(((IASTUnaryExpression) deleter).getOperand()) instanceof IASTFieldReference)
                || Callees.nameOf(deleter).equals("get");
        return !first.isOpaque()
                || (!mayPointInside && (!second.isPointer() || second.pointee().isFunction()));
    }

    private static void withDeleter(Match match, IASTNode deleter) {
        match.with("deleter", deleter)
                .withPhrase("how", Nodes.bare(deleter) instanceof ICPPASTLambdaExpression ? "lambda" : "named");
    }
}
