package dev.cgloss.lenses.lifetimes;

import dev.cgloss.semantics.Declarations;
import dev.cgloss.semantics.Names;
import dev.cgloss.semantics.Nodes;
import dev.cgloss.semantics.Storage;
import dev.cgloss.semantics.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.cdt.core.dom.ast.IASTASMDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTDeclSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTName;
import org.eclipse.cdt.core.dom.ast.IASTProblemDeclaration;
import org.eclipse.cdt.core.dom.ast.IASTSimpleDeclaration;
import org.eclipse.cdt.core.dom.ast.IBinding;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTDeclSpecifier;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTStructuredBindingDeclaration;
import org.jspecify.annotations.Nullable;

/** Declares variables, and finds them again by name. */
final class Variables {
    private final Machine machine;
    private final Map<IBinding, Cell> statics = new HashMap<>();
    private final List<Cell> unexposedGlobals = new ArrayList<>();

    Variables(Machine machine) {
        this.machine = machine;
    }

    /** The last variable that the declaration makes, if it makes any. */
    Optional<Cell> declare(IASTDeclaration declaration) {
        if (declaration instanceof ICPPASTStructuredBindingDeclaration) {
            throw machine.stop("Structured bindings are not followed.");
        } else if (declaration instanceof IASTProblemDeclaration || declaration instanceof IASTASMDeclaration) {
            throw machine.stop("This code could not be read.");
        }
        Cell last = null;
        if (declaration instanceof IASTSimpleDeclaration simple) {
            for (IASTDeclarator declarator : simple.getDeclarators()) {
                if (Storage.of(declarator, machine.semantics()) != Storage.NONE
                        && simple.getDeclSpecifier().getStorageClass() != IASTDeclSpecifier.sc_extern) {
                    last = declare(declarator);
                }
            }
        }
        return Optional.ofNullable(last);
    }

    Cell declare(IASTDeclarator declarator) {
        return declare(declarator, cell -> machine.initializer().initializeAs(cell, declarator));
    }

    Cell declare(IASTDeclarator declarator, Consumer<Cell> initialize) {
        return machine.in(declarator, () -> {
            IASTName name = Names.declaredBy(declarator);
            IBinding binding = Names.resolve(name).orElse(null);
            boolean isGlobal = Nodes.enclosingFunction(declarator).isEmpty();
            boolean isStatic = isGlobal || Storage.of(declarator, machine.semantics()) == Storage.STATIC;
            Cell earlier = statics.get(binding);
            if (earlier != null && !isGlobal) {
                return earlier;
            }
            Type type = typeOf(declarator, isStatic);
            Cell result = machine.frame().result();
            Cell cell = result != null && machine.results().isBuiltAsResult(declarator)
                    ? result
                    : new Cell(type, Cell.Role.VARIABLE, name.getLastName().toString());
            // A global that was used before its definition may have been changed through that stand-in.
            cell.isExposed |= earlier != null;
            cell.isZeroed |= isStatic && !machine.semantics().paste().isScopeAssumed(declarator);
            if (binding != null) {
                (isStatic ? statics : machine.frame().variables()).put(binding, cell);
            }
            if (isGlobal && !type.isConst()) {
                unexposedGlobals.add(cell);
            }
            Consumer<Cell> keep = isStatic ? machine.scopes()::addStatic : machine.scopes()::addLocal;
            machine.scopes().runFullExpression(() -> {
                initializeOrForget(cell, binding, initialize);
                Cell bound = cell.referent().root();
                if (!type.isReference()) {
                    keep.accept(cell);
                } else if (!bound.wasPassed && machine.scopes().releaseTemporary(bound)) {
                    keep.accept(bound);
                }
            });
            return cell;
        });
    }

    /** A static whose initialization throws is tried again the next time. */
    private void initializeOrForget(Cell cell, @Nullable IBinding binding, Consumer<Cell> initialize) {
        try {
            initialize.accept(cell);
        } catch (Exceptions.Thrown thrown) {
            statics.remove(binding);
            throw thrown;
        }
    }

    private Type typeOf(IASTDeclarator declarator, boolean isStatic) {
        Type type = machine.semantics().declarations().typeOf(declarator);
        Optional<IASTDeclSpecifier> specifiers = Declarations.specifiersOf(declarator);
        if (!type.isKnown()) {
            specifiers.ifPresent(machine.unseen()::requireNoOwnClassIn);
        }
        if (isStatic
                && machine.classes().holdsOwn(type)
                && specifiers.orElse(null) instanceof ICPPASTDeclSpecifier cpp
                && cpp.isThreadLocal()) {
            throw machine.stop("Thread-local objects are not followed.");
        }
        return type;
    }

    /** A local, a parameter, a capture or a static. One that is not declared yet is never known. */
    Cell find(IBinding variable, Type type) {
        Cell local = machine.frame().variables().get(variable);
        if (local != null) {
            return local.referent();
        } else if (!statics.containsKey(variable) && machine.classes().holdsOwn(type)) {
            throw machine.stop("The construction of " + variable.getName() + " has not been seen.");
        }
        return statics.computeIfAbsent(variable, absent -> Cell.unseen(type)).referent();
    }

    /** Code that is not shown may change any global. */
    void exposeGlobals() {
        for (Cell global : unexposedGlobals) {
            global.isExposed = true;
            if (!machine.classes().holdsOwn(global.type)) {
                machine.exposure().expose(global);
            }
        }
        unexposedGlobals.clear();
    }
}
