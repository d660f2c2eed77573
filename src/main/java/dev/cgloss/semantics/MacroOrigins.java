package dev.cgloss.semantics;

import dev.cgloss.parse.Paste;
import java.util.Arrays;
import java.util.stream.Stream;
import org.eclipse.cdt.core.dom.ast.IASTMacroExpansionLocation;
import org.eclipse.cdt.core.dom.ast.IASTName;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IMacroBinding;
import org.eclipse.cdt.internal.core.dom.parser.ASTNode;

/** Where the tokens of a macro's expansion came from. */
public record MacroOrigins(Paste paste) {

    /** Whether the reader typed the node: in the open, in a macro's argument or in a macro of the paste. */
    public boolean isTyped(IASTNode node) {
        // CDT traces names and arguments only. Any other token is the reader's if all the macros are.
        return paste.tokens()
                        .positions()
                        .inPaste(((ASTNode) node).getImageLocation())
                        .isPresent()
                || macrosBehind(node).allMatch(this::isDefinedInPaste);
    }

    /** Whether a macro of this name took part in the expansion that made the node. */
    public boolean involves(IASTNode node, String macro) {
        return macrosBehind(node).anyMatch(name -> name.toString().equals(macro));
    }

    private boolean isDefinedInPaste(IASTName macro) {
        return macro.getBinding() instanceof IMacroBinding binding
                && Arrays.stream(paste.ast().getDefinitionsInAST(binding)).anyMatch(paste::contains);
    }

    private static Stream<IASTName> macrosBehind(IASTNode node) {
        return Arrays.stream(node.getNodeLocations())
                .filter(IASTMacroExpansionLocation.class::isInstance)
                .map(location -> ((IASTMacroExpansionLocation) location).getExpansion())
                .flatMap(use ->
                        Stream.concat(Stream.of(use.getMacroReference()), Stream.of(use.getNestedMacroReferences())));
    }
}
