package dev.cgloss.parse.syntax;

import dev.cgloss.parse.SyntheticToken;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTTypeId;
import org.eclipse.cdt.core.parser.EndOfFileException;
import org.eclipse.cdt.core.parser.IToken;
import org.eclipse.cdt.internal.core.dom.parser.BacktrackException;

/** Reads the expressions that are a keyword and some operands. */
final class OpaqueExpressions {
    private OpaqueExpressions() {}

    /** Whether the next token begins an operator that takes all of a unary expression, or more. */
    static boolean beginsPrefix(Grammar grammar) throws EndOfFileException {
        Construct kind = Marker.kindOf(grammar.peek(1));
        return kind == Construct.CO_AWAIT
                || kind == Construct.CO_YIELD
                || kind == Construct.CO_RETURN
                || (kind == Construct.GNU_BUILTIN
                        && !grammar.position().getImage().startsWith("__builtin"));
    }

    static OpaqueExpression readPrefix(Grammar grammar, Construct kind) throws EndOfFileException, BacktrackException {
        IToken keyword = grammar.take();
        OpaqueExpression node = Offsets.place(new OpaqueExpression(kind), keyword.getOffset(), keyword.getEndOffset());
        if (kind == Construct.CO_RETURN && grammar.peek(1) == IToken.tSEMI) {
            return node;
        }
        IASTNode operand = switch (kind) {
            case CO_YIELD -> grammar.readClause();
            case CO_RETURN -> grammar.peek(1) == IToken.tLBRACE ? grammar.readClause() : grammar.readExpression();
            default -> grammar.readCastExpression();
        };
        node.add(operand);
        return Offsets.place(node, keyword.getOffset(), Offsets.end(operand));
    }

    static OpaqueExpression readPrimary(Grammar grammar, Construct kind) throws EndOfFileException, BacktrackException {
        IToken keyword = grammar.take();
        OpaqueExpression node = new OpaqueExpression(kind);
        IToken last = switch (kind) {
            case EMBED, IF_CONSTEVAL -> keyword;
            case BRACED_VALUE -> bracedValue(grammar, keyword, node);
            case GENERIC_SELECTION -> genericSelection(grammar, node);
            case GNU_BUILTIN -> builtin(grammar, keyword.getImage(), node);
            case DECAY_COPY, BRACED_NEW_AUTO -> {
                boolean braced = grammar.take().getType() == IToken.tLBRACE;
                node.add(grammar.readClause());
                yield grammar.take(braced ? IToken.tRBRACE : IToken.tRPAREN);
            }
            default -> throw grammar.failure();
        };
        return Offsets.place(node, keyword.getOffset(), last.getEndOffset());
    }

    private static IToken bracedValue(Grammar grammar, IToken brace, OpaqueExpression node)
            throws EndOfFileException, BacktrackException {
        grammar.putBack(brace, IToken.tLBRACE);
        IASTNode list = grammar.readClause();
        node.add(list);
        return SyntheticToken.at(Offsets.end(list) - 1, Offsets.end(list), IToken.tRBRACE, "}");
    }

    private static IToken genericSelection(Grammar grammar, OpaqueExpression node)
            throws EndOfFileException, BacktrackException {
        grammar.take(IToken.tLPAREN);
        node.add(grammar.readClause());
        while (grammar.skip(IToken.tCOMMA)) {
            if (!grammar.skip(IToken.t_default)) {
                node.add(associationType(grammar));
            }
            grammar.take(IToken.tCOLON);
            node.add(grammar.readClause());
        }
        return grammar.take(IToken.tRPAREN);
    }

    /** CDT's C parser refuses a colon after a type-id, so the colon is disguised while the type is read. */
    private static IASTTypeId associationType(Grammar grammar) throws EndOfFileException, BacktrackException {
        IToken start = grammar.position();
        while (grammar.peek(1) != IToken.tCOLON) {
            switch (grammar.peek(1)) {
                case IToken.tLPAREN -> grammar.skipPair(IToken.tLPAREN, IToken.tRPAREN);
                case IToken.tLBRACKET -> grammar.skipPair(IToken.tLBRACKET, IToken.tRBRACKET);
                case IToken.tSEMI, IToken.tRPAREN -> throw grammar.failure();
                default -> grammar.take();
            }
        }
        IToken colon = grammar.position();
        grammar.rewind(start);
        colon.setType(IToken.tCOMMA);
        try {
            return grammar.readTypeId();
        } finally {
            colon.setType(IToken.tCOLON);
        }
    }

    private static IToken builtin(Grammar grammar, String name, OpaqueExpression node)
            throws EndOfFileException, BacktrackException {
        // A letter for each argument: a type, an expression, or the path to a member.
        String arguments = switch (name) {
            case "__builtin_offsetof" -> "tm";
            case "__builtin_types_compatible_p" -> "tt";
            case "__builtin_bit_cast" -> "te";
            case "__builtin_choose_expr" -> "eee";
            default -> "et";
        };
        for (int i = 0; i < arguments.length(); i++) {
            grammar.take(i == 0 ? IToken.tLPAREN : IToken.tCOMMA);
            switch (arguments.charAt(i)) {
                case 't' -> node.add(grammar.readTypeId());
                case 'e' -> node.add(grammar.readClause());
                // Its names are members, which CDT would look for in the wrong scope.
                default -> grammar.readClause();
            }
        }
        return grammar.take(IToken.tRPAREN);
    }
}
