package dev.cgloss.parse.fragment;

import dev.cgloss.parse.ReadingNotes;
import dev.cgloss.parse.SyntheticToken;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.cdt.core.dom.ast.IASTDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTFunctionDefinition;
import org.eclipse.cdt.core.dom.ast.IASTTranslationUnit;
import org.eclipse.cdt.core.dom.ast.IBinding;
import org.eclipse.cdt.core.dom.ast.IProblemBinding;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTNameSpecifier;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTNamespaceDefinition;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTQualifiedName;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTTemplateDeclaration;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTTemplateId;
import org.eclipse.cdt.core.parser.IToken;
import org.eclipse.cdt.internal.core.dom.parser.ASTNode;

/**
 * Declares the class of {@code void Foo::bar() {…}} when the paste does not, with the members that the paste defines
 * and an unknown base for the rest.
 */
final class MissingClasses extends Repair {
    /** Ahead of the paste, so that the class is no part of it and is declared before every use. */
    static final int HEAD_OFFSET = 1;

    /** A member's definition, whose qualifier runs from {@code qualifier} to just before {@code name}. */
    private record Member(Item item, int qualifier, int className, int name) {}

    MissingClasses(Outline code, TokenEdits edits, ReadingNotes notes) {
        super(code, edits, notes);
    }

    /** The offsets of the unknown names that begin the names of member definitions. */
    static List<Integer> unknownQualifiers(IASTTranslationUnit ast) {
        List<Integer> offsets = new ArrayList<>();
        collect(ast.getDeclarations(), offsets);
        return offsets;
    }

    private static void collect(IASTDeclaration[] declarations, List<Integer> offsets) {
        for (IASTDeclaration outer : declarations) {
            IASTDeclaration declaration = outer;
            while (declaration instanceof ICPPASTTemplateDeclaration template) {
                declaration = template.getDeclaration();
            }
            if (declaration instanceof ICPPASTNamespaceDefinition namespace) {
                collect(namespace.getDeclarations(), offsets);
            } else if (declaration instanceof IASTFunctionDefinition function
                    && function.getDeclarator().getName() instanceof ICPPASTQualifiedName name
                    && name.getQualifier().length > 0
                    && isUnknown(name.getQualifier()[0])) {
                offsets.add(((ASTNode) name).getOffset());
            }
        }
    }

    private static boolean isUnknown(ICPPASTNameSpecifier qualifier) {
        IBinding binding = qualifier instanceof ICPPASTTemplateId id
                ? id.getTemplateName().resolveBinding()
                : qualifier.resolveBinding();
        return binding instanceof IProblemBinding problem && problem.getID() == IProblemBinding.SEMANTIC_NAME_NOT_FOUND;
    }

    void run(List<Integer> qualifierOffsets) {
        Map<String, List<Member>> classes = new LinkedHashMap<>();
        for (int offset : qualifierOffsets) {
            int qualifier = code.indexAt(offset);
            int className = qualifier;
            int name = qualifier;
            while (code.isName(name) && code.is(code.afterTemplateArguments(name + 1), "::")) {
                className = name;
                name = code.afterTemplateArguments(name + 1) + 1;
            }
            if (name > qualifier) {
                Item item = Item.at(code, code.statementStart(qualifier));
                classes.computeIfAbsent(code.image(className), key -> new ArrayList<>())
                        .add(new Member(item, qualifier, className, name));
            }
        }
        classes.forEach(this::declare);
    }

    private void declare(String name, List<Member> members) {
        Member first = members.get(0);
        List<IToken> tokens = new ArrayList<>();
        StringBuilder end = new StringBuilder("} ;");
        for (int at = first.qualifier(); at < first.className(); at = code.afterTemplateArguments(at + 1) + 1) {
            tokens.addAll(MadeUp.tokens("namespace " + code.image(at) + " {", HEAD_OFFSET, HEAD_OFFSET + 1));
            end.append(" }");
        }
        copy(first.item().first(), afterClassTemplateHead(first), HEAD_OFFSET, tokens);
        tokens.addAll(MadeUp.tokens("struct " + name + " : " + MadeUp.TYPE + " {", HEAD_OFFSET, HEAD_OFFSET + 1));
        // Just before the first definition: after the types that the members use, and before any use of them.
        int offset = code.token(first.item().first()).getOffset() - 1;
        for (Member member : members) {
            copy(afterClassTemplateHead(member), member.qualifier(), offset, tokens);
            copy(member.name(), endOfDeclarator(member), offset, tokens);
            tokens.addAll(MadeUp.tokens(";", offset, offset + 1));
        }
        tokens.addAll(MadeUp.tokens(end.toString(), offset, offset + 1));
        edits.insertBefore(first.item().first(), tokens);
        assume(first.className(), first.className(), name + " is taken for a class that is declared elsewhere.");
    }

    private int afterClassTemplateHead(Member member) {
        int first = member.item().first();
        return code.is(member.className() + 1, "<") ? Item.afterTemplateHead(code, first) : first;
    }

    private int endOfDeclarator(Member member) {
        int at = Math.max(member.name(), member.item().parameters());
        while (at < member.item().last() && !code.is(at, "{", ":", "try", "=")) {
            at = code.next(at);
        }
        return at;
    }

    private void copy(int from, int to, int offset, List<IToken> into) {
        for (int at = from; at < to; at++) {
            into.add(SyntheticToken.at(
                    offset, offset + 1, code.token(at).getType(), code.token(at).getImage()));
        }
    }
}
