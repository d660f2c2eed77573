package dev.cgloss.topics.layout;

import dev.cgloss.semantics.ActiveMembers;
import dev.cgloss.semantics.Layouts;
import dev.cgloss.semantics.Names;
import dev.cgloss.semantics.Records;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Type;
import dev.cgloss.semantics.UnionAccess;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Match;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import java.util.List;
import java.util.OptionalLong;
import org.eclipse.cdt.core.dom.ast.IASTCompositeTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTFieldDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTName;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTTranslationUnit;

/** Finds a read of one member of a union while another holds the value. */
final class UnionTypePunning implements Matcher {
    @Override
    public void subscribe(Subscriptions on) {
        on.node(
                IASTTranslationUnit.class,
                (unit, semantics, findings) ->
                        ActiveMembers.punsIn(semantics).forEach(pun -> report(pun, semantics, findings)));
    }

    private void report(ActiveMembers.Pun pun, Semantics semantics, Findings findings) {
        UnionAccess read = pun.read();
        Type from = typeOf(pun.written(), semantics);
        Type to = typeOf(read.member(), semantics);
        if (!from.isSpellable() || mayShareBeginning(from, to, semantics)) {
            return;
        }
        String written = pun.written() instanceof IASTDeclarator declarator
                ? Names.declaredBy(declarator).toString()
                : "struct {…}";
        boolean hasBitField =
                pun.written() instanceof IASTFieldDeclarator || read.member() instanceof IASTFieldDeclarator;
        Match match = findings.report("other-member", read.whole())
                .withPhrase(
                        "outcome",
                        from.isScalar() && from.isSameUnqualified(to) && !hasBitField ? "same-type" : "reinterpreted")
                .with("read", read.whole())
                .with("written", written)
                .with("line", semantics.paste().lineOf(pun.write()))
                .with("to", semantics.typeOf(read.whole()).unqualified());
        OptionalLong size = Layouts.of(semantics).sizeOf(from);
        if (semantics.isCpp()
                && from.isArithmetic()
                && to.isArithmetic()
                && !hasBitField
                && size.isPresent()
                && size.equals(Layouts.of(semantics).sizeOf(to))
                && read.isOnlyRead(semantics)) {
            IASTName name = Names.in(read.expression()).orElseThrow();
            match.fix(
                    "bit-cast",
                    edits -> edits.include("bit")
                            .insertBefore(read.expression(), "std::bit_cast<" + to.unqualified() + ">(")
                            .replace(name, written + ")"));
        }
    }

    private Type typeOf(IASTNode member, Semantics semantics) {
        return member instanceof IASTDeclarator declarator
                ? semantics.declarations().typeOf(declarator)
                : semantics.records().definedBy((IASTCompositeTypeSpecifier) member);
    }

    /** Both languages let a program read the members that two structs in a union begin with alike. */
    private boolean mayShareBeginning(Type one, Type other, Semantics semantics) {
        if (!one.isClass() || !other.isClass()) {
            return one.isOpaque() && (other.isOpaque() || other.isClass());
        }
        List<Records.Member> first = semantics.records().visibleMembersOf(one);
        List<Records.Member> second = semantics.records().visibleMembersOf(other);
        return first.isEmpty()
                || second.isEmpty()
                || first.get(0).type().isSameUnqualified(second.get(0).type());
    }
}
