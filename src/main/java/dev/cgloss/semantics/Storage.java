package dev.cgloss.semantics;

import dev.cgloss.parse.syntax.Construct;
import org.eclipse.cdt.core.dom.ast.IASTCompositeTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTDeclSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTSimpleDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTStatement;
import org.eclipse.cdt.core.dom.ast.IBinding;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTDeclSpecifier;

/** How long a declared object lives. */
public enum Storage {
    /** A local: until the end of its block. */
    AUTOMATIC,
    /** Until the call ends. */
    PARAMETER,
    /** Global, {@code static}, {@code extern} or thread-local. */
    STATIC,
    /** A non-static data member: as long as the object around it. */
    MEMBER,
    /** At the top of a fragment, where it may be global or local. */
    UNKNOWN,
    /** A function, a typedef or a type-id: no object. */
    NONE;

    public static Storage of(IASTDeclarator declarator, Semantics semantics) {
        IASTDeclarator outermost = Declarations.outermost(declarator);
        if (Declarations.isParameter(outermost)) {
            return PARAMETER;
        }
        if (!(outermost.getParent() instanceof IASTSimpleDeclaration declaration)
                || Declarations.isTypedef(outermost)
                || semantics.declarations().writtenType(outermost).isFunction()) {
            return NONE;
        }
        IASTDeclSpecifier specifiers = declaration.getDeclSpecifier();
        if (specifiers.getStorageClass() == IASTDeclSpecifier.sc_static
                || specifiers.getStorageClass() == IASTDeclSpecifier.sc_extern
                || (specifiers instanceof ICPPASTDeclSpecifier cpp && cpp.isThreadLocal())
                || semantics.paste().constructs().has(Construct.THREAD_LOCAL, declaration)) {
            return STATIC;
        } else if (declaration.getParent() instanceof IASTCompositeTypeSpecifier) {
            return MEMBER;
        } else if (semantics.paste().isScopeAssumed(declaration)) {
            return UNKNOWN;
        }
        return declaration.getParent() instanceof IASTStatement ? AUTOMATIC : STATIC;
    }

    public static Storage of(IBinding binding, Semantics semantics) {
        return semantics
                .declarations()
                .declaratorOf(binding)
                .map(declarator -> of(declarator, semantics))
                .orElse(UNKNOWN);
    }
}
