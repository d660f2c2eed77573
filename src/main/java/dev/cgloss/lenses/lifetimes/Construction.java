package dev.cgloss.lenses.lifetimes;

import dev.cgloss.lenses.lifetimes.Trace.Kind;
import dev.cgloss.semantics.Category;
import dev.cgloss.semantics.Initialization;
import dev.cgloss.semantics.Initialization.Syntax;
import dev.cgloss.semantics.Initializations;
import dev.cgloss.semantics.Methods;
import dev.cgloss.semantics.Names;
import dev.cgloss.semantics.Records;
import dev.cgloss.semantics.Signature;
import dev.cgloss.semantics.Subobject;
import dev.cgloss.semantics.Type;
import dev.cgloss.source.Span;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IField;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTConstructorChainInitializer;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTFunctionDefinition;

/** Runs constructors, the paste's and the compiler's. */
record Construction(Machine machine) {

    void construct(Cell object, Signature constructor, List<Operand> arguments, Order order) {
        List<Cell> parameters = order.run(machine.functions().passing(constructor, arguments), machine.timeline());
        run(object, constructor, parameters, announcer(object, constructor, parameters));
    }

    private Consumer<Boolean> announcer(Cell object, Signature constructor, List<Cell> parameters) {
        Span site = machine.place();
        Kind kind = constructor.isCopy()
                ? Kind.COPY_CONSTRUCT
                : constructor.isMove() ? Kind.MOVE_CONSTRUCT : Kind.CONSTRUCT;
        Cell source = kind == Kind.CONSTRUCT ? null : parameters.get(0).referent();
        if (source != null) {
            machine.classes().requireAlive(source);
        }
        String note = object.role == Cell.Role.PARAMETER ? "It is a parameter, passed by value." : null;
        return isImplicit -> machine.atSpan(site, () -> machine.timeline().add(kind, object, source, isImplicit, note));
    }

    private void run(Cell object, Signature constructor, List<Cell> parameters, Consumer<Boolean> announce) {
        if (!constructor.owner().isSameUnqualified(object.type)) {
            buildParts(object, part -> inherit(part, constructor, parameters), () -> announce.accept(true));
        } else if (machine.functions().isWrittenByCompiler(constructor)) {
            Consumer<Cell> build = parameters.isEmpty()
                    ? this::initializeUnmentioned
                    : part -> copyPart(
                            part,
                            machine.classes()
                                    .counterpart(part, parameters.get(0).referent()),
                            constructor);
            buildParts(object, build, () -> announce.accept(true));
        } else if (machine.functions().definitionOf(constructor).orElse(null)
                instanceof ICPPASTFunctionDefinition definition) {
            machine.functions()
                    .enter(definition, new Frame(object, null), parameters, () -> runOwn(object, definition, announce));
        } else {
            machine.unseen().runSpecialMember(object, constructor, parameters);
            announce.accept(false);
        }
    }

    private void runOwn(Cell object, ICPPASTFunctionDefinition definition, Consumer<Boolean> announce) {
        Runnable body = () -> new Statements(machine).run(definition.getBody());
        ICPPASTConstructorChainInitializer[] written = definition.getMemberInitializers();
        if (written.length == 1 && initializes(written[0], object.type)) {
            machine.at(
                    written[0], () -> machine.scopes().runFullExpression(() -> delegate(object, written[0], announce)));
            machine.scopes().buildParts(() -> {
                machine.scopes().addPart(object);
                object.complete().acting = object;
                body.run();
            });
            object.complete().acting = null;
            return;
        } else if (Arrays.stream(written)
                .anyMatch(item -> Names.resolve(item.getMemberInitializerId()).isEmpty())) {
            throw machine.stop("What a member initializer of this constructor calls cannot be told.");
        }
        Consumer<Cell> build = part -> Arrays.stream(written)
                .filter(item -> part.role == Cell.Role.BASE
                        ? initializes(item, part.type)
                        : item.getMemberInitializerId().toString().equals(part.name))
                .findFirst()
                .ifPresentOrElse(
                        item -> machine.at(item, () -> machine.initializer().initializeAs(part, item)),
                        () -> initializeUnmentioned(part));
        buildParts(object, build, () -> {
            announce.accept(false);
            body.run();
        });
    }

    private boolean initializes(ICPPASTConstructorChainInitializer item, Type base) {
        return Names.resolve(item.getMemberInitializerId())
                        .filter(IField.class::isInstance)
                        .isEmpty()
                && Initializations.of(machine.semantics())
                        .at(item)
                        .filter(how -> how.type().isSameUnqualified(base))
                        .isPresent();
    }

    /** The object is constructed once, as the kind that its first constructor is. */
    private void delegate(Cell object, ICPPASTConstructorChainInitializer item, Consumer<Boolean> announce) {
        Initializations initializations = Initializations.of(machine.semantics());
        Initialization how = initializations.at(item).orElseThrow();
        Signature target = how.function()
                .filter(function -> initializations.listElementOf(how).isEmpty())
                .orElseThrow(() -> machine.stop("Which constructor this delegates to cannot be told."));
        Order order = how.syntax().isList() ? Order.LEFT_TO_RIGHT : Order.ARGUMENTS;
        List<Supplier<Cell>> arguments = machine.functions().passing(target, Operand.all(how.values()));
        run(object, target, order.run(arguments, machine.timeline()), announce);
    }

    private void inherit(Cell part, Signature constructor, List<Cell> parameters) {
        if (part.role != Cell.Role.BASE
                || !Methods.of(machine.semantics()).hierarchyOf(part.type).contains(constructor.owner())) {
            initializeUnmentioned(part);
        } else if (machine.classes().hasBase(part.complete().type, Records.Base::isVirtual)) {
            throw machine.stop("An inherited constructor is not followed among virtual bases.");
        } else if (machine.classes().isOwn(part.type)) {
            run(part, constructor, parameters, announcer(part, constructor, parameters));
        } else {
            parameters.forEach(machine.exposure()::expose);
        }
    }

    private void buildParts(Cell object, Consumer<Cell> build, Runnable body) {
        machine.scopes().buildParts(() -> {
            for (Cell part : machine.classes().partsOf(object)) {
                object.complete().acting = object;
                machine.scopes().runFullExpression(() -> build.accept(part));
                machine.scopes().addPart(part);
            }
            object.complete().acting = object;
            body.run();
        });
        object.complete().acting = null;
    }

    private void initializeUnmentioned(Cell part) {
        if (!initializeByDefaultValue(part)) {
            machine.initializer().initialize(part, Syntax.NONE, List.of());
        }
    }

    /** False if the part has no default member initializer. */
    boolean initializeByDefaultValue(Cell part) {
        Cell owner = part.parent;
        if (owner == null || part.role != Cell.Role.MEMBER) {
            return false;
        }
        Optional<IASTDeclarator> declarator = machine.classes()
                .memberNamed(owner.type, part.name)
                .filter(Subobject::hasDefaultInitializer)
                .map(Subobject::member)
                .map(Records.Member::declarator);
        declarator.ifPresent(member -> machine.at(member, () -> {
            machine.functions().requireNoTemplate(member);
            machine.inFrame(new Frame(owner, null), () -> machine.initializer().initializeAs(part, member));
        }));
        return declarator.isPresent();
    }

    private void copyPart(Cell part, Cell source, Signature constructor) {
        copyPart(part, source, constructor.parameter(0).withoutReference().isConst(), constructor.isMove());
    }

    /** As a defaulted copy or move constructor treats one base or member. */
    void copyPart(Cell part, Cell source, boolean isConst, boolean moves) {
        if (part.type.isReference()) {
            part.store(source.stored());
        } else if (part.type.isScalar()) {
            machine.scalars().store(part, machine.scalars().valueIn(source));
        } else if (!machine.classes().holdsOwn(part.type)) {
            machine.exposure().copyPlain(part, source);
        } else if (part.type.isArray()) {
            machine.scopes()
                    .buildParts(() -> new Aggregation(machine).elementsOf(part).forEach(element -> {
                        copyPart(element, source.element(element.index), isConst, moves);
                        machine.scopes().addPart(element);
                    }));
        } else {
            machine.initializer().initialize(part, Syntax.PARENTHESES, List.of(asSource(source, isConst, moves)));
        }
    }

    Operand asSource(Cell part, boolean isConst, boolean moves) {
        Cell owner = part.parent;
        boolean isMutable = owner != null
                && part.role == Cell.Role.MEMBER
                && machine.classes().isOwn(owner.type)
                && machine.classes()
                        .memberNamed(owner.type, part.name)
                        .filter(Subobject::isMutable)
                        .isPresent();
        return Operand.of(
                part, part.type.qualified(isConst && !isMutable, false), moves ? Category.XVALUE : Category.LVALUE);
    }
}
