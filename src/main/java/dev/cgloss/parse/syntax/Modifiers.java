package dev.cgloss.parse.syntax;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.cdt.core.dom.ast.IASTDeclSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTSimpleDeclSpecifier;
import org.eclipse.cdt.core.parser.EndOfFileException;
import org.eclipse.cdt.core.parser.IToken;
import org.eclipse.cdt.internal.core.dom.parser.BacktrackException;
import org.jspecify.annotations.Nullable;

/** The {@link Marker#MODIFIER} tokens of the specifiers that are being read, innermost last. */
final class Modifiers {
    /** @param next where the following token starts, which CDT takes for the modifier's end */
    private record Modifier(int end, int next, @Nullable OpaqueExpression content) {}

    private final List<Modifier> pending = new ArrayList<>();

    void read(Grammar grammar) throws EndOfFileException, BacktrackException {
        IToken keyword = grammar.take();
        OpaqueExpression content = contentOf(keyword.getImage());
        int end = keyword.getEndOffset();
        if (content != null) {
            if (content.kind() == Construct.BIT_INT || content.kind() == Construct.EXPLICIT_CONDITIONAL) {
                grammar.take(IToken.tLPAREN);
                content.add(grammar.readExpression());
                end = grammar.take(IToken.tRPAREN).getEndOffset();
            }
            Offsets.place(content, keyword.getOffset(), end);
        }
        pending.add(new Modifier(end, grammar.position().getOffset(), content));
    }

    private static @Nullable OpaqueExpression contentOf(String keyword) {
        return switch (keyword) {
            case "explicit" -> new Aside(Construct.EXPLICIT_CONDITIONAL);
            case "auto" -> new OpaqueExpression(Construct.C_AUTO);
            case "__auto_type" -> new OpaqueExpression(Construct.GNU_AUTO_TYPE);
            case "_BitInt" -> new OpaqueExpression(Construct.BIT_INT);
            default ->
                ExoticArithmeticTypes.FLOATS.contains(keyword) ? new OpaqueExpression(Construct.GNU_FLOAT) : null;
        };
    }

    int count() {
        return pending.size();
    }

    void forgetFrom(int count) {
        pending.subList(count, pending.size()).clear();
    }

    /** Gives the specifier the modifiers that were read since there were {@code count}. */
    void finish(int count, IASTDeclSpecifier specifier) {
        for (Modifier modifier : pending.subList(count, pending.size())) {
            if (Offsets.end(specifier) == modifier.next()) {
                Offsets.place(specifier, Offsets.start(specifier), modifier.end());
            }
            OpaqueExpression content = modifier.content();
            if (content instanceof Aside condition) {
                specifier.addAttributeSpecifier(condition);
            } else if (content != null && specifier instanceof IASTSimpleDeclSpecifier simple) {
                // CDT takes the type from this expression, and so knows none.
                simple.setDeclTypeExpression(content);
                if (content.kind() == Construct.C_AUTO || content.kind() == Construct.GNU_AUTO_TYPE) {
                    simple.setType(IASTSimpleDeclSpecifier.t_auto);
                }
            }
        }
    }
}
