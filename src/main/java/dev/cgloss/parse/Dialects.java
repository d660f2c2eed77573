package dev.cgloss.parse;

import dev.cgloss.parse.syntax.Constructs;
import dev.cgloss.source.Standard;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.cdt.core.dom.ast.IASTTranslationUnit;
import org.eclipse.cdt.core.dom.parser.IScannerExtensionConfiguration;
import org.eclipse.cdt.core.dom.parser.ISourceCodeParser;
import org.eclipse.cdt.core.dom.parser.c.GCCParserExtensionConfiguration;
import org.eclipse.cdt.core.dom.parser.c.GCCScannerExtensionConfiguration;
import org.eclipse.cdt.core.dom.parser.cpp.GPPParserExtensionConfiguration;
import org.eclipse.cdt.core.dom.parser.cpp.GPPScannerExtensionConfiguration;
import org.eclipse.cdt.core.parser.IScanner;
import org.eclipse.cdt.core.parser.IScannerInfo;
import org.eclipse.cdt.core.parser.IToken;
import org.eclipse.cdt.core.parser.NullLogService;
import org.eclipse.cdt.core.parser.ParserMode;
import org.eclipse.cdt.core.parser.ScannerInfo;
import org.eclipse.cdt.internal.core.dom.parser.c.GNUCSourceParser;
import org.eclipse.cdt.internal.core.dom.parser.cpp.GNUCPPSourceParser;

/** Sets up CDT's scanner and parser for a standard. */
final class Dialects {
    private static final IScannerInfo GCC_12 = new ScannerInfo(Map.of("__GNUC__", "12", "__GNUC_MINOR__", "2"));

    private Dialects() {}

    static IScannerExtensionConfiguration scanner(Standard standard) {
        return standard.isCpp()
                ? GPPScannerExtensionConfiguration.getInstance(GCC_12)
                : GCCScannerExtensionConfiguration.getInstance(GCC_12);
    }

    /** Parses the library's tokens followed by the paste's, as rewritten. It may be called again with other ones. */
    static IASTTranslationUnit parse(Tokens tokens, List<IToken> rewritten, Standard standard, Constructs constructs) {
        List<IToken> input = new ArrayList<>(tokens.library());
        input.addAll(rewritten);
        return parser(new TokenReplay(tokens.preprocessor(), input), standard).parse();
    }

    private static ISourceCodeParser parser(IScanner tokens, Standard standard) {
        ParserMode mode = ParserMode.COMPLETE_PARSE;
        return standard.isCpp()
                ? new GNUCPPSourceParser(
                        tokens, mode, new NullLogService(), GPPParserExtensionConfiguration.getInstance(), null)
                : new GNUCSourceParser(
                        tokens, mode, new NullLogService(), GCCParserExtensionConfiguration.getInstance(), null);
    }
}
