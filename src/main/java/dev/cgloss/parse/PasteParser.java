package dev.cgloss.parse;

import dev.cgloss.parse.fragment.FragmentReader;
import dev.cgloss.parse.library.Library;
import dev.cgloss.parse.syntax.Constructs;
import dev.cgloss.parse.syntax.NewSyntax;
import dev.cgloss.source.Language;
import dev.cgloss.source.Lines;
import dev.cgloss.source.Snippet;
import dev.cgloss.source.Standard;
import dev.cgloss.source.Target;
import java.util.List;
import java.util.Objects;
import org.eclipse.cdt.core.dom.ast.IASTTranslationUnit;
import org.eclipse.cdt.core.parser.IToken;

/** Text in, AST out: the stages of reading, in order. */
public final class PasteParser {
    private PasteParser() {}

    public static Paste parse(Snippet snippet) {
        Language language = Objects.requireNonNullElse(snippet.standard().language(), Language.CPP);
        Standard standard = Objects.requireNonNullElse(snippet.standard().standard(), language.usualStandard());
        return parse(snippet.code(), standard, snippet.target());
    }

    public static Paste parse(String text, Standard standard, Target target) {
        ReadingNotes notes = new ReadingNotes();
        Tokens tokens = Preprocessor.run(Library.preludeFor(text, standard, target, notes), text, standard, target);
        Limits.checkNesting(tokens.pasted());
        Constructs constructs = new Constructs();
        List<IToken> input = NewSyntax.rewrite(tokens.pasted(), standard, constructs);
        Lines lines = new Lines(text);
        IASTTranslationUnit ast = new FragmentReader(
                        tokens.positions(),
                        lines,
                        standard.language(),
                        mended -> Dialects.parse(tokens, mended, standard, constructs),
                        notes)
                .read(input);
        Paste paste = new Paste(text, lines, standard, target, ast, tokens, constructs, notes);
        SyntaxProblems.note(paste);
        return paste;
    }
}
