package dev.cgloss.topics.expressions;

import dev.cgloss.parse.Paste;
import dev.cgloss.semantics.DeferredChecks;
import dev.cgloss.semantics.Enums;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.UnknownNames;
import java.util.Arrays;
import java.util.Locale;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTPreprocessorIncludeStatement;

/** Tells when an operator on an enum is certainly not overloaded, as it must be before that is called an error. */
final class EnumOperators {
    private final Semantics semantics;
    private final boolean seesAllDeclarations;

    private EnumOperators(Semantics semantics) {
        Paste paste = semantics.paste();
        this.semantics = semantics;
        // A header or a macro of the reader's that is not in the paste may well be there to declare the operators.
        this.seesAllDeclarations = paste.notes().unread().isEmpty()
                && Arrays.stream(paste.ast().getIncludeDirectives())
                        .allMatch(IASTPreprocessorIncludeStatement::isSystemInclude)
                && UnknownNames.in(semantics).stream().noneMatch(name -> name.equals(name.toUpperCase(Locale.ROOT)));
    }

    static EnumOperators of(Semantics semantics) {
        return semantics.subject(EnumOperators.class, EnumOperators::new);
    }

    boolean isBuiltIn(IASTExpression operation) {
        return seesAllDeclarations
                && semantics.calls().resolutionAt(operation).isEmpty()
                && Arrays.stream(operation.getChildren())
                        .allMatch(child -> !(child instanceof IASTExpression operand)
                                || (semantics.typeOf(operand).isKnown()
                                        && !new Enums(semantics).isFromLibrary(semantics.typeOf(operand))))
                && !DeferredChecks.mayApplyTo(operation, semantics);
    }
}
