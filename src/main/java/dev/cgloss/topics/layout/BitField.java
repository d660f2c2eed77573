package dev.cgloss.topics.layout;

import dev.cgloss.semantics.Builtin;
import dev.cgloss.semantics.Names;
import dev.cgloss.semantics.Nodes;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Type;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Match;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import java.math.BigInteger;
import java.util.List;
import java.util.OptionalLong;
import org.eclipse.cdt.core.dom.ast.IASTDeclSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTFieldDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTSimpleDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTUnaryExpression;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTTemplateDeclaration;

/** Finds a bit-field, says which values it holds, and finds the attempts to take its address. */
final class BitField implements Matcher {
    @Override
    public void subscribe(Subscriptions on) {
        on.node(IASTFieldDeclarator.class, this::member);
        on.node(IASTUnaryExpression.class, this::address);
    }

    private void member(IASTFieldDeclarator field, Semantics semantics, Findings findings) {
        IASTExpression written = field.getBitFieldSize();
        if (written == null) {
            return;
        }
        Type type = semantics.declarations().typeOf(field);
        String name = Names.declaredBy(field).toString();
        OptionalLong width = semantics.constants().longValueOf(written);
        String variant = variantOf(name, type, width, semantics);
        Match match = findings.report(variant, name.isEmpty() ? written : field)
                .with("name", name)
                .with("type", type)
                .with("written", written)
                .withPhrase("bits", width.isPresent() ? "counted" : "as-written");
        width.ifPresent(bits -> match.with("width", bits));
        if (List.of("unsigned", "signed").contains(variant)) {
            BigInteger count = BigInteger.ONE.shiftLeft((int) width.orElseThrow());
            BigInteger least = variant.equals("signed") ? count.shiftRight(1).negate() : BigInteger.ZERO;
            match.with("least", least).with("most", least.add(count).subtract(BigInteger.ONE));
        } else if (variant.equals("sign-only")
                && field.getParent() instanceof IASTSimpleDeclaration declaration
                && declaration.getDeclarators().length == 1
                && declaration.getDeclSpecifier().getStorageClass() == IASTDeclSpecifier.sc_unspecified) {
            Type unsigned =
                    type.builtin().orElseThrow().toUnsigned().type().qualified(type.isConst(), type.isVolatile());
            match.fix("unsigned", edits -> edits.replace(declaration.getDeclSpecifier(), unsigned.toString()));
        }
    }

    private String variantOf(String name, Type type, OptionalLong width, Semantics semantics) {
        if (type.isFloating() || type.isPointer()) {
            return "not-an-integer";
        } else if (name.isEmpty()) {
            return width.orElse(-1) == 0 ? "boundary" : "unnamed";
        } else if (width.isPresent() && width.getAsLong() <= 0) {
            return "no-width";
        } else if (width.isEmpty() || !type.isInteger()) {
            return "other-type";
        }
        Builtin integer = type.builtin().orElseThrow();
        boolean isSigned = integer.isSigned(semantics.target());
        if (width.getAsLong() > integer.max(semantics.target()).bitLength() + (isSigned ? 1 : 0)) {
            return "too-wide";
        }
        return !isSigned ? "unsigned" : width.getAsLong() == 1 ? "sign-only" : "signed";
    }

    private void address(IASTUnaryExpression unary, Semantics semantics, Findings findings) {
        // In a template, a bad address may only take an overload out of the running.
        if (Nodes.isUnary(unary, IASTUnaryExpression.op_amper)
                && semantics.typeOf(unary.getOperand()).isInteger()
                && Names.referredToBy(unary.getOperand())
                        .flatMap(semantics.declarations()::declaratorOf)
                        .filter(declarator ->
                                declarator instanceof IASTFieldDeclarator field && field.getBitFieldSize() != null)
                        .isPresent()
                && Nodes.enclosing(unary, ICPPASTTemplateDeclaration.class).isEmpty()) {
            findings.report("address", unary).with("member", unary.getOperand());
        }
    }
}
