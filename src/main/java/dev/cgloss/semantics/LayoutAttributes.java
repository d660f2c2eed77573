package dev.cgloss.semantics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.cdt.core.dom.ast.IASTCompositeTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTDeclSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTElaboratedTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTSimpleDeclaration;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTAliasDeclaration;
import org.eclipse.cdt.core.parser.IToken;
import org.eclipse.cdt.internal.core.dom.parser.ASTNode;
import org.jspecify.annotations.Nullable;

/** Decides which record, member or typedef each attribute belongs to. */
final class LayoutAttributes {
    private static final Set<String> KEYS = Set.of("struct", "class", "union", "enum");

    private final Semantics semantics;
    private final AttributeRuns runs;

    /** The typedefs that an attribute makes different from the {@link Type} they resolve to. */
    private @Nullable Set<String> adjustedNames;

    private @Nullable Set<String> adjustedTags;

    LayoutAttributes(Semantics semantics) {
        this.semantics = semantics;
        this.runs = new AttributeRuns(semantics);
    }

    /** For the body of a record or an enum: what follows its keyword, and what follows its closing brace. */
    LayoutRequest ofBody(IASTDeclSpecifier body) {
        if (runs.isEmpty()) {
            return LayoutRequest.NONE;
        }
        Optional<IToken> key = keyOf(body);
        Optional<IToken> brace = closingBraceOf(body);
        if (key.isEmpty() || brace.isEmpty() || isAdjustedElsewhere(body)) {
            return LayoutRequest.UNKNOWN;
        }
        // An attribute elsewhere in the declaration may be a misplaced one, or a macro that we cannot see.
        boolean stray = body.getParent() instanceof IASTSimpleDeclaration declaration
                && outsideBody(declaration).stream()
                        .anyMatch(run -> !run.request().isKnown()
                                || (!run.request().isNone() && body.getStorageClass() == IASTDeclSpecifier.sc_typedef));
        return stray ? LayoutRequest.UNKNOWN : runs.after(key.get()).and(runs.after(brace.get()));
    }

    /** An attribute in a declaration such as {@code struct alignas(16) S;} can carry over to the definition. */
    private boolean isAdjustedElsewhere(IASTDeclSpecifier body) {
        if (adjustedTags == null) {
            Set<String> tags = new HashSet<>();
            adjustedTags = tags;
            for (IASTNode node : semantics.nodes()) {
                if (node instanceof IASTElaboratedTypeSpecifier tag
                        && keyOf(tag).filter(key -> !runs.after(key).isNone()).isPresent()) {
                    tags.add(tag.getName().toString());
                }
            }
        }
        return body instanceof IASTCompositeTypeSpecifier record
                && adjustedTags.contains(record.getName().toString());
    }

    LayoutRequest ofMember(Records.Member member) {
        if (runs.isEmpty()) {
            return LayoutRequest.NONE;
        }
        IASTDeclarator[] declarators = member.declaration().getDeclarators();
        LayoutRequest request = LayoutRequest.NONE;
        for (AttributeRuns.Run run : outsideBody(member.declaration())) {
            boolean isPlainlyItsOwn = !List.of("*", "(", ",").contains(run.before())
                    && (declarators.length == 1 || (declarators.length > 1 && run.start() < start(declarators[0])));
            request = request.and(isPlainlyItsOwn || run.request().isNone() ? run.request() : LayoutRequest.UNKNOWN);
        }
        return namesAdjustedType(member.declaration().getDeclSpecifier()) ? LayoutRequest.UNKNOWN : request;
    }

    boolean namesAdjustedType(IASTDeclSpecifier specifiers) {
        return !runs.isEmpty()
                && !(specifiers instanceof IASTCompositeTypeSpecifier)
                && !adjustedNames().isEmpty()
                && tokensOf(specifiers).stream().map(IToken::getImage).anyMatch(adjustedNames()::contains);
    }

    private Set<String> adjustedNames() {
        if (adjustedNames == null) {
            Set<String> names = new HashSet<>();
            adjustedNames = names;
            for (IASTNode node : semantics.nodes()) {
                if (node instanceof ICPPASTAliasDeclaration alias
                        && isAdjusted(
                                runs.within(start(alias), end(alias)),
                                alias.getMappingTypeId().getDeclSpecifier())) {
                    names.add(alias.getAlias().toString());
                } else if (node instanceof IASTSimpleDeclaration declaration
                        && declaration.getDeclSpecifier().getStorageClass() == IASTDeclSpecifier.sc_typedef
                        && isAdjusted(outsideBody(declaration), declaration.getDeclSpecifier())) {
                    Arrays.stream(declaration.getDeclarators())
                            .forEach(declarator ->
                                    names.add(Names.declaredBy(declarator).toString()));
                }
            }
        }
        return adjustedNames;
    }

    private boolean isAdjusted(List<AttributeRuns.Run> own, IASTDeclSpecifier meaning) {
        return own.stream().anyMatch(run -> !run.request().isNone()) || namesAdjustedType(meaning);
    }

    private List<AttributeRuns.Run> outsideBody(IASTSimpleDeclaration declaration) {
        IASTDeclSpecifier specifiers = declaration.getDeclSpecifier();
        Optional<IToken> key = keyOf(specifiers);
        Optional<IToken> brace = closingBraceOf(specifiers);
        if (key.isEmpty() || brace.isEmpty()) {
            return runs.within(start(declaration), end(declaration));
        }
        List<AttributeRuns.Run> outside =
                new ArrayList<>(runs.within(start(declaration), key.get().getOffset()));
        runs.within(brace.get().getEndOffset(), end(declaration)).stream()
                .filter(run -> !run.before().equals("}"))
                .forEach(outside::add);
        return outside;
    }

    private Optional<IToken> keyOf(IASTDeclSpecifier body) {
        return tokensOf(body).stream()
                .filter(token -> KEYS.contains(token.getImage()))
                .findFirst();
    }

    private Optional<IToken> closingBraceOf(IASTDeclSpecifier body) {
        List<IToken> tokens = tokensOf(body);
        return IntStream.iterate(tokens.size() - 1, at -> at >= 0, at -> at - 1)
                .mapToObj(tokens::get)
                .filter(token -> token.getType() == IToken.tRBRACE)
                .findFirst();
    }

    private List<IToken> tokensOf(IASTNode node) {
        return semantics.paste().tokens().of(node);
    }

    private static int start(IASTNode node) {
        return ((ASTNode) node).getOffset();
    }

    private static int end(IASTNode node) {
        return start(node) + ((ASTNode) node).getLength();
    }
}
