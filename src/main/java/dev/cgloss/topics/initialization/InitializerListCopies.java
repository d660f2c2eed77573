package dev.cgloss.topics.initialization;

import dev.cgloss.semantics.Initialization;
import dev.cgloss.semantics.Initializations;
import dev.cgloss.semantics.LibraryType;
import dev.cgloss.semantics.LibraryTypes;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Storage;
import dev.cgloss.semantics.Traits;
import dev.cgloss.semantics.Type;
import dev.cgloss.source.Span;
import dev.cgloss.source.Standard;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Match;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import java.util.Arrays;
import java.util.Optional;
import org.eclipse.cdt.core.dom.ast.IASTCompoundStatement;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTEqualsInitializer;
import org.eclipse.cdt.core.dom.ast.IASTInitializerClause;
import org.eclipse.cdt.core.dom.ast.IASTInitializerList;
import org.eclipse.cdt.core.dom.ast.IASTName;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTParameterDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTSimpleDeclaration;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTRangeBasedForStatement;

/** Finds an {@code initializer_list} of class objects, which are const and so cannot be moved out of it. */
final class InitializerListCopies implements Matcher {
    @Override
    public void subscribe(Subscriptions on) {
        on.node(IASTInitializerList.class, this::list);
        on.node(IASTParameterDeclaration.class, this::parameter);
    }

    private void parameter(IASTParameterDeclaration parameter, Semantics semantics, Findings findings) {
        if (semantics.isCpp() && parameter.getDeclarator() != null) {
            Type type =
                    semantics.declarations().typeOf(parameter.getDeclarator()).withoutReference();
            if (type.isNamed("std::initializer_list") && type.argument(0).isClass()) {
                findings.report("read-only", parameter).with("list", parameter).with("element", type.argument(0));
            }
        }
    }

    private void list(IASTInitializerList list, Semantics semantics, Findings findings) {
        if (list.getSize() == 0 || !semantics.standard().atLeast(Standard.CPP11)) {
            return;
        }
        Initializations all = Initializations.of(semantics);
        Optional<Initialization> made = all.by(list);
        Type element = list.getParent() instanceof ICPPASTRangeBasedForStatement loop
                ? all.elementOf(loop).type().unqualified()
                : made.flatMap(all::listElementOf).orElse(Type.UNKNOWN);
        if (!element.isClass() || !element.isSpellable()) {
            uniquePointerListedIn(list, semantics)
                    .ifPresentOrElse(
                            pointer -> Sites.report("move-only", list, semantics, findings)
                                    .with("element", pointer.toString()),
                            () -> made.ifPresent(whole -> withUnseenValues(list, whole, semantics, findings)));
            return;
        }
        Type type = made.map(Initialization::type)
                .orElse(Type.UNKNOWN)
                .withoutReference()
                .unqualified();
        String variant = Sites.isLibraryClass(type, semantics) && !type.isNamed("std::initializer_list")
                ? variantInContainer(list, element, semantics)
                : "read-only";
        Match match = Sites.report(variant, list, semantics, findings)
                .with("list", list)
                .with("element", element)
                .with("type", type);
        if (variant.equals("move-only") || variant.equals("moved")) {
            offerPushBack(match, list, semantics);
        }
    }

    /** A {@code unique_ptr} cannot be copied whatever it points to, so that type need not be known. */
    private Optional<LibraryType> uniquePointerListedIn(IASTInitializerList list, Semantics semantics) {
        IASTNode initializer = list.getParent() instanceof IASTEqualsInitializer equals ? equals : list;
        LibraryTypes library = LibraryTypes.of(semantics);
        if (!(initializer.getParent() instanceof IASTDeclarator variable)) {
            return Optional.empty();
        }
        return library.declaredBy(variable)
                .filter(container -> container.isSequence() || container.isSet())
                .flatMap(container -> library.argumentOf(container, 0))
                .filter(element -> element.is("std::unique_ptr")
                        && Sites.instantiates(list, semantics)
                        && Arrays.stream(list.getClauses())
                                .allMatch(value -> semantics.calls().isLibraryCall(value, "std::make_unique")));
    }

    /** Values of unknown type could also be a container to copy, or a pair of iterators. */
    private void withUnseenValues(
            IASTInitializerList list, Initialization made, Semantics semantics, Findings findings) {
        Type type = made.type().withoutReference();
        if (made.outcome() == Initialization.Outcome.UNKNOWN
                && made.function().isEmpty()
                && Sites.isSequence(type)
                && type.argument(0).isClass()
                && type.argument(0).isSpellable()
                && made.values().get(0).type().isOpaque()) {
            Sites.report("unseen-values", list, semantics, findings)
                    .with("list", list)
                    .with("element", type.argument(0));
        }
    }

    private String variantInContainer(IASTInitializerList list, Type element, Semantics semantics) {
        if (Traits.of(semantics).isCopyConstructible(element).isNo()) {
            return Sites.instantiates(list, semantics) ? "move-only" : "read-only";
        } else if (Traits.of(semantics).isTriviallyCopyable(element).isYes()) {
            return "copied";
        }
        return Arrays.stream(list.getClauses())
                        .anyMatch(value -> semantics.calls().isLibraryCall(value, "std::move"))
                ? "moved"
                : "copied";
    }

    private void offerPushBack(Match match, IASTInitializerList list, Semantics semantics) {
        IASTNode initializer = list.getParent() instanceof IASTEqualsInitializer equals ? equals : list;
        if (!(initializer.getParent() instanceof IASTDeclarator variable)
                || Storage.of(variable, semantics) != Storage.AUTOMATIC
                || !(variable.getParent() instanceof IASTSimpleDeclaration declaration)
                || declaration.getDeclarators().length > 1
                || !(declaration.getParent().getParent() instanceof IASTCompoundStatement)) {
            return;
        }
        Type type = semantics.declarations().typeOf(variable);
        IASTName name = variable.getName();
        if (Sites.isSequence(type) && !type.isNamed("std::forward_list") && !type.isConst()) {
            match.fix("push-back", edits -> {
                edits.replace(Span.at(edits.editable(name).end()).through(edits.editable(list)), "");
                for (IASTInitializerClause value : list.getClauses()) {
                    edits.insertLineAfter(declaration, name + ".push_back(" + edits.text(value) + ");");
                }
            });
        }
    }
}
