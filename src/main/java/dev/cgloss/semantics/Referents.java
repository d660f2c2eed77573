package dev.cgloss.semantics;

import dev.cgloss.parse.syntax.Construct;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.cdt.core.dom.ast.IASTArraySubscriptExpression;
import org.eclipse.cdt.core.dom.ast.IASTBinaryExpression;
import org.eclipse.cdt.core.dom.ast.IASTCastExpression;
import org.eclipse.cdt.core.dom.ast.IASTCompoundStatement;
import org.eclipse.cdt.core.dom.ast.IASTConditionalExpression;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTExpressionStatement;
import org.eclipse.cdt.core.dom.ast.IASTFieldReference;
import org.eclipse.cdt.core.dom.ast.IASTFunctionCallExpression;
import org.eclipse.cdt.core.dom.ast.IASTIdExpression;
import org.eclipse.cdt.core.dom.ast.IASTNamedTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTTypeIdInitializerExpression;
import org.eclipse.cdt.core.dom.ast.IASTUnaryExpression;
import org.eclipse.cdt.core.dom.ast.IBinding;
import org.eclipse.cdt.core.dom.ast.IField;
import org.eclipse.cdt.internal.core.dom.parser.ASTNode;
import org.jspecify.annotations.Nullable;

/** Which object of a function's own frame an expression lies in or points into. Empty means none, or not known. */
public final class Referents {
    /**
     * A local, a parameter or an unnamed object.
     *
     * @param node the declarator, or the expression that makes the object
     * @param isCertain false if it is only one arm of a {@code ?:}
     */
    public record Referent(IASTNode node, boolean isCertain) {
        public Referent(IASTNode node) {
            this(node, true);
        }

        private Referent perhaps() {
            return new Referent(node, false);
        }

        public Optional<IASTDeclarator> variable() {
            return node instanceof IASTDeclarator declarator ? Optional.of(declarator) : Optional.empty();
        }
    }

    private static final List<String> OWNERS = List.of("std::basic_string", "std::vector", "std::array");

    private final Semantics semantics;
    private final Map<IASTNode, Optional<Referent>> followed = new HashMap<>();
    private @Nullable Map<IBinding, List<IASTExpression>> changes;

    private Referents(Semantics semantics) {
        this.semantics = semantics;
    }

    public static Referents of(Semantics semantics) {
        return semantics.subject(Referents.class, Referents::new);
    }

    /** For a pointer, or an array that decays. Of the arms of {@code ?:}, either one counts. */
    public Optional<Referent> pointedToBy(IASTExpression pointer) {
        IASTExpression bare = Nodes.bare(pointer);
        Type type = semantics.typeOf(bare);
        if (type.isArray()) {
            return holding(bare);
        } else if (!type.isPointer()) {
            return Optional.empty();
        } else if (Nodes.isUnary(bare, IASTUnaryExpression.op_amper)) {
            return Calls.operatorAt(bare).isPresent()
                    ? Optional.empty()
                    : holding(((IASTUnaryExpression) bare).getOperand());
        } else if (bare instanceof IASTCastExpression cast && cast.getOperand() != null) {
            return pointedToBy(cast.getOperand());
        } else if (bare instanceof IASTBinaryExpression sum && isAdditive(sum)) {
            return pointedToBy(sum.getOperand1()).or(() -> pointedToBy(sum.getOperand2()));
        } else if (bare instanceof IASTConditionalExpression choice) {
            return armsOf(choice)
                    .flatMap(arm -> pointedToBy(arm).stream())
                    .findFirst()
                    .map(Referent::perhaps);
        } else if (bare instanceof IASTIdExpression name) {
            return localNamedBy(name)
                    .flatMap(local -> soleValueAt(name, local))
                    .flatMap(value -> follow(value, this::pointedToBy));
        }
        return ownerAskedFor(bare, "c_str", "data");
    }

    /** The complete object that an expression is, or is a part of. */
    public Optional<Referent> holding(IASTExpression object) {
        IASTExpression bare = Nodes.bare(object);
        Category category = semantics.valueOf(bare).category();
        if (bare instanceof IASTTypeIdInitializerExpression) {
            return semantics.paste().constructs().has(Construct.COMPOUND_LITERAL_STORAGE, bare)
                    ? Optional.empty()
                    : Optional.of(new Referent(bare));
        } else if (category == Category.PRVALUE) {
            return Optional.of(new Referent(bare));
        } else if (bare instanceof IASTIdExpression name) {
            return localNamedBy(name).flatMap(this::objectOf);
        } else if (bare instanceof IASTFieldReference access) {
            return ownerOf(access);
        } else if (bare instanceof IASTArraySubscriptExpression element) {
            IASTExpression array = element.getArrayExpression();
            return ownsElements(semantics.typeOf(array)) ? holding(array) : pointedToBy(array);
        } else if (Nodes.isUnary(bare, IASTUnaryExpression.op_star)) {
            return pointedToBy(((IASTUnaryExpression) bare).getOperand());
        } else if (bare instanceof IASTConditionalExpression choice && category != Category.UNKNOWN) {
            return armsOf(choice)
                    .filter(arm -> semantics.valueOf(arm).category() == category)
                    .flatMap(arm -> holding(arm).stream())
                    .findFirst()
                    .map(Referent::perhaps);
        } else if (semantics.calls().isLibraryCall(bare, "std::move")
                && ((IASTFunctionCallExpression) bare).getArguments().length == 1
                && ((IASTFunctionCallExpression) bare).getArguments()[0] instanceof IASTExpression moved) {
            return holding(moved);
        }
        return ownerAskedFor(bare, "front", "back", "at");
    }

    /** A standard container whose elements end with it. */
    public static boolean ownsElements(Type type) {
        return OWNERS.stream().anyMatch(type::isNamed);
    }

    private Optional<Referent> ownerAskedFor(IASTExpression expression, String... methods) {
        return expression instanceof IASTFunctionCallExpression call
                        && call.getFunctionNameExpression() instanceof IASTFieldReference method
                        && List.of(methods).contains(method.getFieldName().toString())
                        && ownsElements(semantics.typeOf(method.getFieldOwner()))
                ? holding(method.getFieldOwner())
                : Optional.empty();
    }

    private Optional<Referent> ownerOf(IASTFieldReference access) {
        if (!(Names.referredToBy(access).orElse(null) instanceof IField field)
                || field.isStatic()
                || semantics.declarations().typeOf(field).isReference()) {
            return Optional.empty();
        }
        return access.isPointerDereference() ? pointedToBy(access.getFieldOwner()) : holding(access.getFieldOwner());
    }

    /** A lambda's captures live on after it returns, so only the innermost function's own variables count. */
    private Optional<IASTDeclarator> localNamedBy(IASTIdExpression name) {
        return Names.referredToBy(name)
                .flatMap(semantics.declarations()::declaratorOf)
                .filter(local ->
                        EnumSet.of(Storage.AUTOMATIC, Storage.PARAMETER).contains(Storage.of(local, semantics)))
                .filter(local -> Nodes.enclosingFunction(local).equals(Nodes.enclosingFunction(name)));
    }

    private Optional<Referent> objectOf(IASTDeclarator local) {
        Type type = semantics.declarations().typeOf(local);
        if (type.isReference()) {
            return initialValueOf(local)
                    .filter(value -> semantics.typeOf(value).isSameUnqualified(type.withoutReference()))
                    .flatMap(value -> follow(value, this::holding));
        }
        boolean mayBeReference = type.isOpaque()
                && (!type.isSpellable()
                        || !(Declarations.specifiersOf(local).orElse(null) instanceof IASTNamedTypeSpecifier));
        return mayBeReference ? Optional.empty() : Optional.of(new Referent(local));
    }

    private static Optional<IASTExpression> initialValueOf(IASTDeclarator local) {
        return Declarations.isParameter(local)
                ? Optional.empty()
                : Nodes.initializerOf(local).flatMap(Nodes::soleValueOf);
    }

    /** What a local pointer holds at a use: its initializer if nothing changes it, or the one assignment that must have run. */
    private Optional<IASTExpression> soleValueAt(IASTIdExpression use, IASTDeclarator local) {
        if (!semantics.declarations().typeOf(local).isPointer()) {
            return Optional.empty();
        }
        List<IASTExpression> changed =
                Names.referredToBy(use).map(changes()::get).orElse(List.of());
        if (changed.isEmpty()) {
            return initialValueOf(local);
        }
        return changed.size() == 1
                        && Nodes.user(changed.get(0)) instanceof IASTBinaryExpression assignment
                        && assignment.getOperator() == IASTBinaryExpression.op_assign
                        && assignment.getParent() instanceof IASTExpressionStatement statement
                        && statement.getParent() instanceof IASTCompoundStatement block
                        && Nodes.isWithin(use, block)
                        && ((ASTNode) statement).getOffset() < ((ASTNode) use).getOffset()
                ? Optional.ofNullable(assignment.getOperand2())
                : Optional.empty();
    }

    private Map<IBinding, List<IASTExpression>> changes() {
        if (changes == null) {
            Map<IBinding, List<IASTExpression>> found = new HashMap<>();
            for (IASTNode node : semantics.nodes()) {
                if (node instanceof IASTIdExpression name
                        && semantics.typeOf(name).isPointer()
                        && mayRedirect(name)) {
                    Names.referredToBy(name)
                            .ifPresent(pointer -> found.computeIfAbsent(pointer, p -> new ArrayList<>())
                                    .add(name));
                }
            }
            changes = found;
        }
        return changes;
    }

    /** Stepping a pointer keeps it inside its object; assigning it or lending it out may not. */
    private boolean mayRedirect(IASTIdExpression pointer) {
        IASTNode user = Nodes.user(pointer);
        if (Nodes.isBinary(user, IASTBinaryExpression.op_assign)) {
            return Nodes.parenthesized(pointer).equals(((IASTBinaryExpression) user).getOperand1());
        }
        return Nodes.isUnary(user, IASTUnaryExpression.op_amper)
                || semantics
                        .destinationOf(pointer)
                        .map(destination -> destination.type().isReference())
                        .orElse(user instanceof IASTFunctionCallExpression);
    }

    private Optional<Referent> follow(IASTExpression value, Function<IASTExpression, Optional<Referent>> step) {
        // The early entry answers an initializer that mentions its own variable.
        Optional<Referent> known = followed.putIfAbsent(value, Optional.empty());
        if (known == null) {
            known = step.apply(value);
            followed.put(value, known);
        }
        return known;
    }

    private static boolean isAdditive(IASTBinaryExpression binary) {
        return binary.getOperand2() != null
                && (binary.getOperator() == IASTBinaryExpression.op_plus
                        || binary.getOperator() == IASTBinaryExpression.op_minus);
    }

    private static Stream<IASTExpression> armsOf(IASTConditionalExpression choice) {
        return Stream.of(choice.getPositiveResultExpression(), choice.getNegativeResultExpression())
                .filter(Objects::nonNull);
    }
}
