package dev.cgloss.semantics;

import dev.cgloss.parse.Paste;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.eclipse.cdt.core.dom.ast.IASTCompositeTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTPreprocessorIncludeStatement;
import org.eclipse.cdt.core.dom.ast.IASTPreprocessorPragmaStatement;
import org.eclipse.cdt.core.dom.ast.IASTPreprocessorStatement;
import org.eclipse.cdt.internal.core.dom.parser.ASTNode;

/** Follows {@code #pragma pack} through the paste. */
final class PackPragmas {
    private static final long UNKNOWN = -1;
    private static final Pattern PACK = Pattern.compile("pack\\((push|pop)?,?(1|2|4|8|16)?\\)");
    private static final Pattern COMMENT_OR_SPACE = Pattern.compile("/\\*.*?\\*/|//.*|\\s");
    private static final Pattern OTHER_LAYOUT_PRAGMA = Pattern.compile("(pack|ms_struct|options|align).*");
    private static final Pattern PACKING_HEADER = Pattern.compile("(?i).*(pshpack|poppack|pack_?(on|off|push|pop)).*");

    /** The limit from each offset on; 0 for none. */
    private final NavigableMap<Integer, Long> limits = new TreeMap<>(Map.of(0, 0L));

    private final Deque<Long> pushed = new ArrayDeque<>();

    PackPragmas(Paste paste) {
        for (IASTPreprocessorStatement directive : paste.ast().getAllPreprocessorStatements()) {
            int offset = ((ASTNode) directive).getOffset();
            if (directive instanceof IASTPreprocessorPragmaStatement pragma) {
                follow(wordsOf(pragma, paste), offset);
            } else if (directive instanceof IASTPreprocessorIncludeStatement include
                    && PACKING_HEADER.matcher(include.getName().toString()).matches()) {
                limits.put(offset, UNKNOWN);
            }
        }
        if (paste.tokens().pasted().stream().anyMatch(token -> token.getImage().equals("__pragma"))) {
            limits.replaceAll((offset, limit) -> UNKNOWN);
        }
    }

    /** The largest alignment that the members of a record may have; 0 for no limit. */
    OptionalLong limitFor(IASTCompositeTypeSpecifier body) {
        int start = ((ASTNode) body).getOffset();
        long limit = Objects.requireNonNull(limits.floorEntry(start)).getValue();
        boolean changesInside = !limits.subMap(start, false, start + ((ASTNode) body).getLength(), false)
                .isEmpty();
        return limit == UNKNOWN || changesInside ? OptionalLong.empty() : OptionalLong.of(limit);
    }

    /** Without spaces and comments. A {@code _Pragma} that a macro made can be judged only by the macro's name. */
    private static String wordsOf(IASTPreprocessorPragmaStatement pragma, Paste paste) {
        String text = pragma.isPragmaOperator() ? paste.textOf(pragma) : new String(pragma.getMessage());
        String words = COMMENT_OR_SPACE.matcher(text).replaceAll("");
        if (!pragma.isPragmaOperator()) {
            return words;
        } else if (words.startsWith("_Pragma(\"")) {
            return words.split("\"", -1)[1];
        }
        return words.toLowerCase(Locale.ROOT).contains("pack") ? "pack" : "";
    }

    private void follow(String pragma, int offset) {
        java.util.regex.Matcher pack = PACK.matcher(pragma);
        if (!pack.matches()) {
            if (OTHER_LAYOUT_PRAGMA.matcher(pragma).matches()) {
                pushed.clear();
                limits.put(offset, UNKNOWN);
            }
            return;
        }
        long limit = Objects.requireNonNull(limits.lastEntry()).getValue();
        if ("push".equals(pack.group(1))) {
            pushed.push(limit);
        } else if (pack.group(1) == null) {
            limit = 0;
        } else if (!pushed.isEmpty()) {
            limit = pushed.pop();
        } else {
            // The push lies above the piece that was pasted.
            limits.put(0, UNKNOWN);
            limit = limit == UNKNOWN ? UNKNOWN : 0;
        }
        limits.put(offset, pack.group(2) == null ? limit : Long.parseLong(pack.group(2)));
    }
}
