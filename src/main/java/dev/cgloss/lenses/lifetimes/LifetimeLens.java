package dev.cgloss.lenses.lifetimes;

import dev.cgloss.parse.fragment.MadeUpNodes;
import dev.cgloss.semantics.Names;
import dev.cgloss.semantics.Nodes;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Storage;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.cdt.core.dom.ast.IASTCompositeTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTDeclSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTFunctionDefinition;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTSimpleDeclaration;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTTemplateDeclaration;

/** Runs a paste from its first global to its last destructor. */
public final class LifetimeLens {
    private LifetimeLens() {}

    /** Empty for C, for a paste that defines no class, and for one with nothing to run. */
    public static Optional<Trace> of(Semantics semantics) {
        if (!semantics.isCpp() || semantics.nodes().stream().noneMatch(IASTCompositeTypeSpecifier.class::isInstance)) {
            return Optional.empty();
        }
        List<IASTNode> items = semantics.nodes().stream()
                .filter(node -> isGlobal(node, semantics) || isLoose(node))
                .toList();
        Optional<IASTFunctionDefinition> main = mainOf(semantics);
        if (main.isEmpty() && items.stream().noneMatch(LifetimeLens::isLoose) && !endsWithVariable(semantics, items)) {
            return Optional.empty();
        }
        Machine machine = new Machine(semantics);
        try {
            for (IASTNode item : items) {
                if (item instanceof IASTDeclarator global) {
                    machine.variables().declare(global);
                } else if (main.isEmpty()) {
                    run((IASTFunctionDefinition) item, machine);
                }
            }
            main.ifPresent(function -> run(function, machine));
            machine.scopes().endProgram();
            return Optional.of(machine.timeline().finish(null));
        } catch (Stop stop) {
            return Optional.of(machine.timeline().finish(stop));
        }
    }

    private static void run(IASTFunctionDefinition function, Machine machine) {
        machine.at(
                function.getDeclarator(),
                () -> machine.functions().runBody(function, new Frame(null, null), List.of()));
    }

    private static Optional<IASTFunctionDefinition> mainOf(Semantics semantics) {
        return Arrays.stream(semantics.paste().ast().getDeclarations())
                .filter(IASTFunctionDefinition.class::isInstance)
                .map(IASTFunctionDefinition.class::cast)
                .filter(function ->
                        Names.declaredBy(function.getDeclarator()).toString().equals("main"))
                .findFirst();
    }

    /** {@code Widget a; Widget b = a;} parses as two globals, and is meant as statements. */
    private static boolean endsWithVariable(Semantics semantics, List<IASTNode> globals) {
        IASTDeclaration[] all = semantics.paste().ast().getDeclarations();
        return !globals.isEmpty() && globals.get(globals.size() - 1).getParent().equals(all[all.length - 1]);
    }

    private static boolean isLoose(IASTNode node) {
        return node instanceof IASTFunctionDefinition function && MadeUpNodes.holdsLooseStatements(function.getBody());
    }

    private static boolean isGlobal(IASTNode node, Semantics semantics) {
        if (!(node instanceof IASTDeclarator declarator && node.getParent() instanceof IASTSimpleDeclaration owner)
                || Nodes.enclosingFunction(node).isPresent()
                || Nodes.enclosing(node, ICPPASTTemplateDeclaration.class).isPresent()) {
            return false;
        }
        Storage storage = Storage.of(declarator, semantics);
        boolean onlyDeclares = owner.getParent() instanceof IASTCompositeTypeSpecifier
                ? !owner.getDeclSpecifier().isInline()
                : owner.getDeclSpecifier().getStorageClass() == IASTDeclSpecifier.sc_extern;
        return (storage == Storage.STATIC || storage == Storage.UNKNOWN)
                && (declarator.getInitializer() != null || !onlyDeclares);
    }
}
