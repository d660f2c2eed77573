package dev.cgloss.topics.layout;

import dev.cgloss.semantics.Declarations;
import dev.cgloss.semantics.Names;
import dev.cgloss.semantics.Parameters;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Storage;
import dev.cgloss.semantics.Type;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Match;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import org.eclipse.cdt.core.dom.ast.IASTCompositeTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTNewExpression;

/** Finds an array whose bound is 0, however that is written. */
final class ZeroLengthArray implements Matcher {
    @Override
    public void subscribe(Subscriptions on) {
        on.node(IASTDeclarator.class, this::declarator);
    }

    private void declarator(IASTDeclarator declarator, Semantics semantics, Findings findings) {
        if (!Declarations.isOutermost(declarator)
                || (Declarations.isParameter(declarator) && !Parameters.isCertain(declarator, semantics))) {
            return;
        }
        Type type = semantics.declarations().writtenType(declarator);
        // `new int[0]` is valid: its first bound is a count, not a part of a type.
        boolean isNew = declarator.getParent().getParent() instanceof ICPPASTNewExpression;
        if (!hasZeroBound(isNew && type.isArray() ? type.element() : type)) {
            return;
        }
        String name = Names.declaredBy(declarator).toString();
        boolean isMember = Storage.of(declarator, semantics) == Storage.MEMBER && isZero(type);
        if (isMember && declarator.getParent().getParent() instanceof IASTCompositeTypeSpecifier body) {
            Type owner = semantics.records().definedBy(body);
            boolean isTail = Tails.of(owner, semantics)
                    .filter(tail -> declarator.equals(tail.declarator()))
                    .isPresent();
            Match match = findings.report(isTail ? "tail" : "member", declarator)
                    .with("name", name)
                    .with("owner", owner)
                    .with("element", type.element());
            if (isTail && !semantics.isCpp()) {
                match.fix("flexible", edits -> Tails.dropBound(declarator, edits));
            }
        } else {
            findings.report("elsewhere", declarator).with("declaration", type.declaring(name));
        }
    }

    private boolean hasZeroBound(Type type) {
        if (type.isPointer() || type.isReference()) {
            return hasZeroBound(type.isPointer() ? type.pointee() : type.withoutReference());
        }
        return type.isArray() && (isZero(type) || hasZeroBound(type.element()));
    }

    private boolean isZero(Type type) {
        return type.bound().orElse(-1) == 0;
    }
}
