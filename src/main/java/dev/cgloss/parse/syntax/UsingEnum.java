package dev.cgloss.parse.syntax;

import java.util.List;
import java.util.Set;
import org.eclipse.cdt.core.parser.IToken;

/** {@code using enum E;} becomes a using-declaration for each enumerator of the paste's {@code E}. */
final class UsingEnum implements Rule {
    /** Past this many added tokens the enumerators stay unknown, as the work would grow with the paste's square. */
    private static final int MAX_GROWTH = 100_000;

    @Override
    public Set<String> triggers() {
        return Set.of("using");
    }

    @Override
    public void apply(Code code, int at, Rewrite rewrite) {
        int end = code.is(at + 1, "enum") ? code.find(at, ";") : Code.NONE;
        if (end == Code.NONE || !code.isIdentifier(end - 1)) {
            return;
        }
        List<Integer> enumerators =
                rewrite.growth() < MAX_GROWTH ? rewrite.vocabulary().enumeratorsOf(code.image(end - 1)) : List.of();
        if (enumerators.isEmpty()) {
            rewrite.drop(at, end);
            rewrite.noteAlone(Construct.USING_ENUM, at, end);
            return;
        }
        rewrite.drop(at + 1, at + 1);
        rewrite.note(Construct.USING_ENUM, at, end);
        rewrite.insertBefore(end, IToken.tCOLONCOLON, "::");
        rewrite.insertBefore(end, IToken.tIDENTIFIER, code.image(enumerators.get(0)));
        for (int i = 1; i < enumerators.size(); i++) {
            // CDT refuses a declaration of no length, and a statement that starts where the last one did.
            rewrite.insertAfter(end, at + i % 2, IToken.t_using, "using");
            for (int part = at + 2; part < end; part++) {
                rewrite.insertAfter(end, code.type(part), code.image(part));
            }
            rewrite.insertAfter(end, IToken.tCOLONCOLON, "::");
            rewrite.insertAfter(end, IToken.tIDENTIFIER, code.image(enumerators.get(i)));
            rewrite.insertAfter(end, IToken.tSEMI, ";");
        }
    }
}
