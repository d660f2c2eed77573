package dev.cgloss.semantics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTFieldReference;
import org.eclipse.cdt.core.dom.ast.IASTFunctionCallExpression;
import org.eclipse.cdt.core.dom.ast.IASTFunctionDefinition;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTStandardFunctionDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTStatement;
import org.eclipse.cdt.core.dom.ast.IASTUnaryExpression;
import org.eclipse.cdt.core.dom.ast.IField;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTInitCapture;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTLambdaExpression;

/** What evaluating some code certainly reads and writes, the bodies of the paste's functions included. */
public final class Effects {
    /** The state that the library keeps, each under a name that no variable can have. */
    public static final Place OUTPUT = new Place(null, "the output", List.of());

    public static final Place INPUT = new Place(null, "the input", List.of());
    public static final Place RANDOM = new Place(null, "the random numbers", List.of());

    /** A bound on what is kept of one function, so that long chains of calls stay cheap. */
    private static final int MOST_PER_FUNCTION = 32;

    private static final int DEEPEST_CALL = 16;

    private final Semantics semantics;
    private final Map<IASTNode, List<Effect>> bodies = new HashMap<>();
    private int depth;

    /** One use of a place, {@code at} its mention or at the call that reaches it. */
    public record Effect(Place place, Usage usage, IASTExpression at) {
        /** Whether the order of the two matters: one writes what the other uses. */
        public boolean conflictsWith(Effect other) {
            return affects(other) || other.affects(this);
        }

        private boolean affects(Effect other) {
            if (!usage.writes() || other.usage == Usage.EXPOSE) {
                return false;
            }
            return place.leadsTo(other.place)
                    || (other.place.leadsTo(place)
                            && place.steps().stream()
                                    .skip(other.place.steps().size())
                                    .noneMatch(step -> step.equals(Place.DEREFERENCE) || step.startsWith("[")));
        }
    }

    private Effects(Semantics semantics) {
        this.semantics = semantics;
    }

    public static Effects of(Semantics semantics) {
        return semantics.subject(Effects.class, Effects::new);
    }

    /** A lambda's body does not run where it is written, so it is left out. */
    public List<Effect> in(IASTNode code) {
        List<Effect> effects = new ArrayList<>();
        for (IASTExpression mention : Place.mentionsIn(code, semantics)) {
            if (runsWith(mention, code) && !isLeftToCallee(mention)) {
                Place place = Place.of(mention, semantics).orElseThrow();
                effects.add(new Effect(standardStream(place).orElse(place), Usage.of(mention, semantics), mention));
            }
        }
        for (IASTFunctionCallExpression call : Nodes.within(code, IASTFunctionCallExpression.class)) {
            if (runsWith(call, code) && !Expressions.isUnevaluated(call)) {
                libraryStateOf(call).ifPresent(state -> effects.add(new Effect(state, Usage.CHANGE, call)));
                for (Effect inner : inBodyOf(call).orElse(List.of())) {
                    seenFrom(call, inner.place())
                            .ifPresent(place -> effects.add(new Effect(place, inner.usage(), call)));
                }
            }
        }
        return effects;
    }

    /** What a call of one of the paste's member functions does with its object. */
    Usage onObjectOf(IASTFunctionCallExpression call) {
        return inBodyOf(call)
                .filter(effects -> isShownWhole(call))
                .map(effects -> effects.stream()
                        .filter(effect ->
                                isMember(effect.place()) && effect.usage().writes())
                        .map(Effect::usage)
                        .max(Comparator.naturalOrder())
                        .orElse(Usage.READ))
                .orElse(Usage.UNKNOWN);
    }

    /** The object of a method whose body says which of its members are touched. */
    private boolean isLeftToCallee(IASTExpression mention) {
        return Nodes.user(mention) instanceof IASTFieldReference method
                && !method.isPointerDereference()
                && Nodes.user(method) instanceof IASTFunctionCallExpression call
                && isShownWhole(call);
    }

    private boolean isShownWhole(IASTFunctionCallExpression call) {
        return definitionOf(call)
                .filter(definition -> !semantics.paste().isIncomplete(definition))
                .isPresent();
    }

    private static boolean runsWith(IASTNode part, IASTNode code) {
        return Nodes.enclosingFunction(part).equals(Nodes.enclosingFunction(code));
    }

    /** The function definition or the lambda that a call runs, if it is in the paste. */
    public Optional<IASTNode> definitionOf(IASTFunctionCallExpression call) {
        Type callee = semantics.typeOf(call.getFunctionNameExpression());
        if (Closures.isClosure(callee)) {
            return Closures.lambdaOf(callee).map(IASTNode.class::cast);
        }
        return semantics
                .calls()
                .at(call)
                .map(Call::function)
                .flatMap(semantics.declarations()::declaratorOf)
                .map(IASTNode::getParent)
                .filter(IASTFunctionDefinition.class::isInstance);
    }

    private Optional<List<Effect>> inBodyOf(IASTFunctionCallExpression call) {
        return definitionOf(call).filter(unused -> depth < DEEPEST_CALL).map(function -> {
            // The early entry answers a recursive call.
            List<Effect> known = bodies.putIfAbsent(function, List.of());
            if (known == null) {
                depth++;
                known = visibleOutside(function);
                depth--;
                bodies.put(function, known);
            }
            return known;
        });
    }

    private List<Effect> visibleOutside(IASTNode function) {
        IASTStatement body = function instanceof ICPPASTLambdaExpression lambda
                ? lambda.getBody()
                : ((IASTFunctionDefinition) function).getBody();
        Set<List<Object>> seen = new HashSet<>();
        return Stream.ofNullable(body)
                .flatMap(code -> in(code).stream())
                .filter(effect -> outlives(effect.place(), function))
                .filter(effect -> seen.add(List.of(effect.place(), effect.usage())))
                .limit(MOST_PER_FUNCTION)
                .toList();
    }

    private boolean outlives(Place place, IASTNode function) {
        IASTDeclarator variable = declaratorOf(place).orElse(null);
        if (variable == null || !Nodes.isWithin(variable, function)) {
            return true;
        }
        Storage storage = Storage.of(variable, semantics);
        Type type = semantics.declarations().typeOf(variable);
        return storage == Storage.STATIC
                || variable.getParent() instanceof ICPPASTInitCapture
                || (storage == Storage.PARAMETER
                        && (type.isReference()
                                || (type.isPointer() && !place.steps().isEmpty())));
    }

    /** The caller's name for a place in the callee. */
    private Optional<Place> seenFrom(IASTFunctionCallExpression call, Place place) {
        if (isMember(place) && Nodes.bare(call.getFunctionNameExpression()) instanceof IASTFieldReference method) {
            return Place.isThis(method.getFieldOwner())
                    ? Optional.of(place)
                    : Place.ownerOf(method, semantics)
                            .map(object -> object.then(place.name()).then(place.steps()));
        }
        IASTDeclarator parameter = declaratorOf(place)
                .filter(Declarations::isParameter)
                .filter(declarator -> Nodes.enclosingFunction(declarator).equals(definitionOf(call)))
                .orElse(null);
        if (parameter == null) {
            return Optional.of(place);
        }
        int index = parameter.getParent().getParent() instanceof IASTStandardFunctionDeclarator head
                ? List.of(head.getParameters()).indexOf(parameter.getParent())
                : -1;
        if (index < 0 || index >= call.getArguments().length) {
            return Optional.empty();
        }
        IASTNode argument = Nodes.bare(call.getArguments()[index]);
        List<String> steps = place.steps();
        return Nodes.isUnary(argument, IASTUnaryExpression.op_amper) && !steps.isEmpty()
                ? Place.of(((IASTUnaryExpression) argument).getOperand(), semantics)
                        .map(object -> object.then(steps.subList(1, steps.size())))
                : Place.of(argument, semantics).map(object -> object.then(steps));
    }

    private Optional<IASTDeclarator> declaratorOf(Place place) {
        return Optional.ofNullable(place.variable()).flatMap(semantics.declarations()::declaratorOf);
    }

    private static boolean isMember(Place place) {
        return place.variable() instanceof IField field && !field.isStatic();
    }

    private Optional<Place> standardStream(Place place) {
        return Optional.ofNullable(place.variable())
                .filter(semantics.declarations()::isFromLibrary)
                .map(stream -> Map.of("cout", OUTPUT, "cin", INPUT).get(stream.getName()));
    }

    private Optional<Place> libraryStateOf(IASTFunctionCallExpression call) {
        Calls calls = semantics.calls();
        if (calls.isLibraryCall(call, "printf", "puts", "putchar")) {
            return Optional.of(OUTPUT);
        } else if (calls.isLibraryCall(call, "scanf", "getchar")) {
            return Optional.of(INPUT);
        } else if (calls.isLibraryCall(call, "getc", "fgetc") && call.getArguments().length == 1) {
            return Place.of(call.getArguments()[0], semantics).map(file -> file.then(Place.DEREFERENCE));
        }
        return calls.isLibraryCall(call, "rand") ? Optional.of(RANDOM) : Optional.empty();
    }
}
