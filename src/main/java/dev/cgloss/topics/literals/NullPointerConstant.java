package dev.cgloss.topics.literals;

import dev.cgloss.parse.Paste;
import dev.cgloss.semantics.Call;
import dev.cgloss.semantics.Destination;
import dev.cgloss.semantics.MacroOrigins;
import dev.cgloss.semantics.Nodes;
import dev.cgloss.semantics.NullPointers;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Type;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Match;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import java.util.Optional;
import org.eclipse.cdt.core.dom.ast.IASTCastExpression;
import org.eclipse.cdt.core.dom.ast.IASTConditionalExpression;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTLiteralExpression;

/** Finds {@code 0} and {@code NULL} where they become a pointer, and where they were meant to and do not. */
final class NullPointerConstant implements Matcher {
    private static final String NULL = "NULL";

    @Override
    public void subscribe(Subscriptions on) {
        on.node(IASTLiteralExpression.class, this::literal);
    }

    private void literal(IASTLiteralExpression zero, Semantics semantics, Findings findings) {
        if (zero.getKind() != IASTLiteralExpression.lk_integer_constant
                || !semantics.constants().isNullPointerConstant(zero)) {
            return;
        }
        IASTExpression constant = Nodes.user(zero) instanceof IASTCastExpression cast
                        && semantics.constants().isNullPointerConstant(cast)
                        && semantics.typeOf(cast).isPointer()
                        && semantics.paste().tokens().positions().touchesMacro(zero)
                ? (IASTExpression) Nodes.parenthesized(cast)
                : zero;
        spelling(zero, constant, semantics)
                .ifPresent(written -> report(constant, written, semantics, findings)
                        .ifPresent(match -> match.with("constant", written)));
    }

    private Optional<Match> report(IASTExpression constant, String written, Semantics semantics, Findings findings) {
        NullPointers nulls = NullPointers.of(semantics);
        Type expected = nulls.expectedOf(constant);
        Optional<Destination> to = semantics.destinationOf(constant);
        boolean isMacro = written.equals(NULL);
        if (NullPointers.canBeNull(expected) && expected.isSpellable()) {
            boolean plain = !isMacro && semantics.typeOf(constant).isInteger();
            Match match = findings.report(plain ? "zero" : "macro", constant).with("type", expected);
            return Optional.of(plain || semantics.isCpp() ? sayNull(match, constant, semantics) : match);
        }
        Call call = to.map(Destination::call).orElse(null);
        int index = call == null ? -1 : call.arguments().indexOf(Nodes.parenthesized(constant));
        if (call != null
                && expected.isInteger()
                && call.takesAnyType(index, semantics)
                && ((isMacro && semantics.paste().isWrittenOut(constant)) || nulls.isNeededAsPointer(call, index))) {
            return Optional.of(
                    sayNull(findings.report("deduced", constant).with("function", call.name()), constant, semantics));
        } else if (!isMacro || (semantics.isCpp() && !semantics.paste().isWrittenOut(constant))) {
            // Inside an expansion, C++'s NULL cannot be told from another zero of the same macro.
            return Optional.empty();
        } else if (expected.isArithmetic()) {
            return semantics.isCpp() && !(Nodes.user(constant) instanceof IASTConditionalExpression)
                    ? Optional.of(findings.report("number", constant))
                    : Optional.empty();
        }
        return Optional.of(findings.report("unknown-target", constant));
    }

    private Match sayNull(Match match, IASTExpression constant, Semantics semantics) {
        return semantics.isCpp()
                ? match.fix("nullptr", edits -> edits.replace(constant, "nullptr"))
                : match.fix("null-macro", edits -> edits.replace(constant, NULL).include("stddef.h"));
    }

    /** What the reader wrote for it. Empty for a zero that only the inside of a library macro has. */
    private Optional<String> spelling(IASTLiteralExpression zero, IASTExpression constant, Semantics semantics) {
        Paste paste = semantics.paste();
        if (paste.isWrittenOut(constant)) {
            return Optional.of(paste.textOf(constant));
        }
        MacroOrigins origins = MacroOrigins.of(semantics);
        if (origins.isTyped(zero)) {
            return Optional.of(paste.quote(constant));
        }
        return origins.involves(zero, NULL) && (paste.standard().isCpp() || !constant.equals(zero))
                ? Optional.of(NULL)
                : Optional.empty();
    }
}
