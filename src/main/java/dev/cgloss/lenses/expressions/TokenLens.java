package dev.cgloss.lenses.expressions;

import dev.cgloss.parse.Paste;
import dev.cgloss.semantics.Semantics;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTFunctionDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTPreprocessorMacroExpansion;
import org.eclipse.cdt.core.dom.ast.IASTTranslationUnit;
import org.eclipse.cdt.core.parser.IToken;

/** Says what each keyword or punctuator with several meanings does, going by the innermost node that holds it. */
public final class TokenLens {
    private static final int MOST = 10_000;
    private static final Map<String, String> OPENERS = Map.of(")", "(", "]", "[", ">", "<");

    private TokenLens() {}

    /** In the order of the paste. A closing bracket has the meaning of its partner. */
    public static List<TokenMeaning> of(Semantics semantics) {
        Paste paste = semantics.paste();
        List<IToken> tokens = paste.tokens().pasted();
        IASTNode[] owners = ownersOf(tokens, semantics);
        Set<IASTNode> doubtful = doubtful(tokens, owners);
        Map<Bracket, Optional<String>> open = new HashMap<>();
        List<TokenMeaning> meanings = new ArrayList<>();
        for (int i = 0; i < tokens.size() && meanings.size() < MOST; i++) {
            IToken token = tokens.get(i);
            IASTNode owner = owners[i];
            if (owner == null || token.getType() == IToken.tIDENTIFIER || doubtful.contains(owner)) {
                continue;
            }
            String text = token.getImage();
            Optional<String> meaning = open.remove(new Bracket(owner, OPENERS.getOrDefault(text, "")));
            if (meaning == null) {
                meaning = meaningOf(
                        new PlacedToken(token, imageAt(tokens, i - 1), imageAt(tokens, i + 1), owner), semantics);
            }
            if (OPENERS.containsValue(text)) {
                open.put(new Bracket(owner, text), meaning);
            }
            meaning.ifPresent(words -> paste.tokens()
                    .positions()
                    .spanOf(token)
                    .filter(span -> span.in(paste.text()).equals(text) && !paste.hasGapIn(span))
                    .ifPresent(
                            span -> meanings.add(new TokenMeaning(paste.lines().rangeOf(span), text, words))));
        }
        return meanings;
    }

    private record Bracket(IASTNode owner, String opener) {}

    private static Optional<String> meaningOf(PlacedToken token, Semantics semantics) {
        if (semantics.paste().isSynthetic(token.owner())) {
            return Optional.empty();
        }
        return Optional.ofNullable(
                Character.isLetter(token.text().charAt(0))
                        ? new Keywords(semantics).meaningOf(token)
                        : token.owner() instanceof IASTExpression expression
                                ? new OperatorSigns(semantics).meaningOf(token, expression)
                                : new Punctuation(semantics).meaningOf(token));
    }

    private static String imageAt(List<IToken> tokens, int index) {
        return index >= 0 && index < tokens.size() ? tokens.get(index).getImage() : "";
    }

    /** Parents come before their children, so the innermost node is written last. */
    private static IASTNode[] ownersOf(List<IToken> tokens, Semantics semantics) {
        IdentityHashMap<IToken, Integer> places = new IdentityHashMap<>();
        for (int i = 0; i < tokens.size(); i++) {
            places.put(tokens.get(i), i);
        }
        IASTNode[] owners = new IASTNode[tokens.size()];
        for (IASTNode node : semantics.nodes()) {
            List<IToken> own = semantics.paste().tokens().of(node);
            if (!own.isEmpty()
                    && !(node instanceof IASTPreprocessorMacroExpansion)
                    && !(node instanceof IASTTranslationUnit)) {
                int first = places.getOrDefault(own.get(0), 0);
                Arrays.fill(owners, first, first + own.size(), node);
            }
        }
        return owners;
    }

    /** A node that holds a name with no node of its own covers text that the parser was not shown. */
    private static Set<IASTNode> doubtful(List<IToken> tokens, IASTNode[] owners) {
        Set<IASTNode> doubtful = new HashSet<>();
        for (int i = 0; i < owners.length; i++) {
            IToken token = tokens.get(i);
            boolean isStray = token.getType() == IToken.tIDENTIFIER
                    || (token.getType() == IToken.tINTEGER && !(owners[i] instanceof IASTFunctionDeclarator))
                    || token.getImage().equals("requires");
            if (owners[i] != null && isStray) {
                doubtful.add(owners[i]);
            }
        }
        return doubtful;
    }
}
