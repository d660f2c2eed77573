package dev.cgloss.parse.syntax;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.cdt.core.dom.ast.ASTNodeProperty;
import org.eclipse.cdt.core.dom.ast.ASTVisitor;
import org.eclipse.cdt.core.dom.ast.IASTImplicitDestructorName;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IType;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTExpression;
import org.eclipse.cdt.internal.core.dom.parser.ASTNode;
import org.eclipse.cdt.internal.core.dom.parser.IASTAmbiguityParent;
import org.eclipse.cdt.internal.core.dom.parser.cpp.ICPPEvaluation;
import org.eclipse.cdt.internal.core.dom.parser.cpp.semantics.EvalFixed;

/**
 * An expression that CDT has no node for, such as {@code _Generic(…)} or {@code co_await x}. Its type and value are
 * unknown; the expressions and type-ids written inside it are its parts, and are visited like any others.
 */
public class OpaqueExpression extends ASTNode implements ICPPASTExpression, IASTAmbiguityParent {
    static final ASTNodeProperty PART = new ASTNodeProperty("OpaqueExpression.PART");

    private final Construct kind;
    private final List<IASTNode> parts = new ArrayList<>();

    OpaqueExpression(Construct kind) {
        this.kind = kind;
    }

    public Construct kind() {
        return kind;
    }

    public List<IASTNode> parts() {
        return List.copyOf(parts);
    }

    void add(IASTNode part) {
        parts.add(part);
        adopt(part);
    }

    /** Shows a node whose parent is a helper that only gives it a scope, and that no visitor meets. */
    void show(IASTNode part) {
        parts.add(part);
    }

    final void adopt(IASTNode child) {
        child.setParent(this);
        child.setPropertyInParent(PART);
    }

    @Override
    public void replace(IASTNode child, IASTNode other) {
        int index = parts.indexOf(child);
        if (index >= 0) {
            parts.set(index, other);
            adopt(other);
        }
    }

    @Override
    public boolean accept(ASTVisitor visitor) {
        if (visitor.shouldVisitExpressions) {
            int answer = visitor.visit(this);
            if (answer != ASTVisitor.PROCESS_CONTINUE) {
                return answer != ASTVisitor.PROCESS_ABORT;
            }
        }
        for (IASTNode part : parts()) {
            if (!part.accept(visitor)) {
                return false;
            }
        }
        return !visitor.shouldVisitExpressions || visitor.leave(this) != ASTVisitor.PROCESS_ABORT;
    }

    @Override
    public ICPPEvaluation getEvaluation() {
        return EvalFixed.INCOMPLETE;
    }

    @Override
    public IType getExpressionType() {
        return getEvaluation().getType();
    }

    @Override
    public ValueCategory getValueCategory() {
        return ValueCategory.PRVALUE;
    }

    @Override
    public boolean isLValue() {
        return false;
    }

    @Override
    public IASTImplicitDestructorName[] getImplicitDestructorNames() {
        return IASTImplicitDestructorName.EMPTY_NAME_ARRAY;
    }

    @Override
    public OpaqueExpression copy() {
        return copy(CopyStyle.withoutLocations);
    }

    /** Without the parts: CDT copies only to try a reading, and the parts change neither type nor value. */
    @Override
    public OpaqueExpression copy(CopyStyle style) {
        return copy(new OpaqueExpression(kind), style);
    }
}
