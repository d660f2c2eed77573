package dev.cgloss.semantics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.cdt.core.dom.ast.IASTArraySubscriptExpression;
import org.eclipse.cdt.core.dom.ast.IASTBinaryExpression;
import org.eclipse.cdt.core.dom.ast.IASTCaseStatement;
import org.eclipse.cdt.core.dom.ast.IASTCompositeTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTCompoundStatement;
import org.eclipse.cdt.core.dom.ast.IASTConditionalExpression;
import org.eclipse.cdt.core.dom.ast.IASTDeclarator;
import org.eclipse.cdt.core.dom.ast.IASTDefaultStatement;
import org.eclipse.cdt.core.dom.ast.IASTExpression;
import org.eclipse.cdt.core.dom.ast.IASTFieldReference;
import org.eclipse.cdt.core.dom.ast.IASTFunctionCallExpression;
import org.eclipse.cdt.core.dom.ast.IASTIdExpression;
import org.eclipse.cdt.core.dom.ast.IASTIfStatement;
import org.eclipse.cdt.core.dom.ast.IASTInitializerList;
import org.eclipse.cdt.core.dom.ast.IASTLabelStatement;
import org.eclipse.cdt.core.dom.ast.IASTLiteralExpression;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.eclipse.cdt.core.dom.ast.IASTStatement;
import org.eclipse.cdt.core.dom.ast.IASTSwitchStatement;
import org.eclipse.cdt.core.dom.ast.IASTTranslationUnit;
import org.eclipse.cdt.core.dom.ast.IASTUnaryExpression;
import org.eclipse.cdt.core.dom.ast.IBinding;
import org.eclipse.cdt.core.dom.ast.IVariable;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTLambdaExpression;
import org.eclipse.cdt.internal.core.dom.parser.ASTNode;
import org.jspecify.annotations.Nullable;

/** Finds the reads of a union's member that certainly come after a write to another, in one pass over the paste. */
public final class ActiveMembers {
    /** The root of a member that is named without an object. */
    private static final Object THIS = new Object();

    /**
     * A read of the wrong member.
     *
     * @param written the union's member that holds a value
     * @param write the expression or the braced list that gave it one
     */
    public record Pun(UnionAccess read, IASTNode written, IASTNode write) {}

    /** @param path how the union is reached from its root variable */
    private record Stored(String path, IASTCompositeTypeSpecifier union, IASTNode member, IASTNode write, int epoch) {}

    private record Suspect(Pun pun, Object root) {}

    private final Semantics semantics;
    private final Map<Object, Stored> stored = new HashMap<>();
    private final Map<Object, NavigableSet<Integer>> changes = new HashMap<>();
    private final Set<Object> escaped = new HashSet<>();
    private final List<Suspect> suspects = new ArrayList<>();

    /** Goes up at each call or write that might change a union by another name. */
    private int epoch;

    private ActiveMembers(Semantics semantics) {
        this.semantics = semantics;
    }

    public static List<Pun> punsIn(Semantics semantics) {
        if (semantics.nodes().stream()
                .noneMatch(node -> node instanceof IASTCompositeTypeSpecifier body
                        && body.getKey() == IASTCompositeTypeSpecifier.k_union)) {
            return List.of();
        }
        ActiveMembers members = new ActiveMembers(semantics);
        // An effect takes place where its expression ends: the right side of an assignment is read first.
        semantics.nodes().stream()
                .sorted(Comparator.comparingInt(ActiveMembers::takesEffectAt))
                .forEachOrdered(members::visit);
        return members.suspects.stream()
                .filter(members::isCertain)
                .map(Suspect::pun)
                .toList();
    }

    private static int takesEffectAt(IASTNode node) {
        IASTNode outer = node;
        while (outer.getParent() instanceof IASTFieldReference
                || outer.getPropertyInParent() == IASTArraySubscriptExpression.ARRAY) {
            outer = outer.getParent();
        }
        boolean isAssigned = outer.getPropertyInParent() == IASTBinaryExpression.OPERAND_ONE
                && Nodes.isAssignment(outer.getParent());
        return end(isAssigned ? outer.getParent() : node);
    }

    private void visit(IASTNode node) {
        if (node instanceof IASTDeclarator declarator && Declarations.isOutermost(declarator)) {
            Names.resolve(Names.declaredBy(declarator))
                    .ifPresent(variable -> Declarations.initializerOf(declarator)
                            .flatMap(this::initialValue)
                            .ifPresent(value -> stored.put(variable, value)));
        } else if (node instanceof IASTLabelStatement
                || (node instanceof IASTStatement
                        && semantics.paste().isSynthetic(node)
                        && !(node instanceof IASTCompoundStatement))) {
            stored.clear();
        } else if (node instanceof IASTCaseStatement || node instanceof IASTDefaultStatement) {
            stored.values().removeIf(value -> Nodes.isWithin(value.write(), node.getParent()));
        } else if (node instanceof IASTExpression expression && !Expressions.isUnevaluated(node)) {
            UnionAccess.at(node, semantics).ifPresentOrElse(this::access, () -> other(expression));
        }
    }

    private Optional<Stored> initialValue(IASTNode initializer) {
        return Optional.of(initializer)
                .filter(IASTInitializerList.class::isInstance)
                .flatMap(list -> semantics.bracedLists().fillingOf((IASTInitializerList) list))
                .filter(filling -> filling.type().isUnion()
                        && filling.isWhole()
                        && !filling.placements().isEmpty())
                .flatMap(filling -> {
                    long index = filling.placements()
                            .get(filling.placements().size() - 1)
                            .path()
                            .get(0)
                            .index();
                    return semantics.records().visibleMembersOf(filling.type()).stream()
                            .filter(member -> !member.isUnnamedBitField())
                            .skip(index)
                            .findFirst();
                })
                .map(member -> new Stored(
                        "",
                        (IASTCompositeTypeSpecifier) member.declaration().getParent(),
                        Objects.requireNonNullElse(
                                member.declarator(), member.declaration().getDeclSpecifier()),
                        initializer,
                        epoch));
    }

    private void access(UnionAccess access) {
        UnionAccess.Use use = UnionAccess.useOf(access.whole(), semantics);
        StringBuilder path = new StringBuilder();
        Object root = rootOf(access.owner().orElse(null), path);
        Stored last = access.owner()
                .flatMap(Nodes::initializerOf)
                .flatMap(this::initialValue)
                .orElse(stored.get(root));
        boolean isSame = last != null
                && last.union().equals(access.union())
                && last.path().contentEquals(path);
        if (use != UnionAccess.Use.WRITE
                && use != UnionAccess.Use.ESCAPE
                && last != null
                && isSame
                && !last.member().equals(access.member())
                && (last.epoch() == epoch || isPrivate(root))) {
            suspects.add(new Suspect(new Pun(access, last.member(), last.write()), root));
        }
        if (use == UnionAccess.Use.ESCAPE) {
            escape(root, access.expression());
        } else if (use != UnionAccess.Use.READ) {
            epoch += isPrivate(root) ? 0 : 1;
            changed(root, access.expression());
            if (path.indexOf("?") < 0) {
                stored.put(root, new Stored(path.toString(), access.union(), access.member(), access.whole(), epoch));
            }
        }
    }

    private void other(IASTExpression expression) {
        if (expression instanceof IASTFunctionCallExpression call) {
            boolean isLibrary = Names.referredToBy(call.getFunctionNameExpression())
                    .filter(semantics.declarations()::isFromLibrary)
                    .isPresent();
            boolean onlyReads = Arrays.stream(call.getArguments())
                    .allMatch(argument -> argument instanceof IASTExpression value
                            && (Literals.isString(value)
                                    || semantics.typeOf(value).isArithmetic()));
            epoch += isLibrary && onlyReads ? 0 : 1;
        } else if (Nodes.isAssignment(expression)
                && Nodes.isUnary(
                        Nodes.bare(((IASTBinaryExpression) expression).getOperand1()), IASTUnaryExpression.op_star)) {
            epoch++;
        } else if (expression instanceof IASTIdExpression id) {
            Names.resolve(id.getName())
                    .filter(IVariable.class::isInstance)
                    .ifPresent(variable -> mention(variable, id));
        }
    }

    /** A variable that is used as a whole, other than by reading it, may have any member active afterwards. */
    private void mention(IBinding variable, IASTExpression id) {
        IASTExpression whole = UnionAccess.widen(id, semantics);
        Type type = semantics.typeOf(whole);
        boolean isRelevant = !type.isScalar() || (type.isPointer() && whole.equals(id));
        if (isRelevant && !passesThroughUnion(whole) && UnionAccess.useOf(whole, semantics) != UnionAccess.Use.READ) {
            escape(variable, id);
        }
    }

    private boolean passesThroughUnion(IASTExpression part) {
        return UnionAccess.at(part, semantics).isPresent()
                || (part instanceof IASTFieldReference access && passesThroughUnion(Nodes.bare(access.getFieldOwner())))
                || (part instanceof IASTArraySubscriptExpression element
                        && passesThroughUnion(Nodes.bare(element.getArrayExpression())));
    }

    private void escape(Object root, IASTNode at) {
        escaped.add(root);
        epoch++;
        changed(root, at);
    }

    private void changed(Object root, IASTNode at) {
        stored.remove(root);
        changes.computeIfAbsent(root, key -> new TreeSet<>()).add(end(at));
    }

    /** The variable that an object belongs to. The path gets a {@code ?} where it may lead elsewhere next time. */
    private Object rootOf(@Nullable IASTExpression object, StringBuilder path) {
        if (object == null
                || (object instanceof IASTLiteralExpression self && self.getKind() == IASTLiteralExpression.lk_this)) {
            return THIS;
        } else if (object instanceof IASTFieldReference access) {
            path.append(semantics.typeOf(access).isPointer() ? '?' : '.').append(access.getFieldName());
            return rootOf(Nodes.bare(access.getFieldOwner()), path);
        } else if (object instanceof IASTArraySubscriptExpression element) {
            path.append('[')
                    .append(
                            element.getArgument() instanceof IASTExpression index
                                    ? semantics
                                            .constants()
                                            .valueOf(index)
                                            .map(Object::toString)
                                            .orElse("?")
                                    : "?");
            return rootOf(Nodes.bare(element.getArrayExpression()), path);
        }
        return Names.referredToBy(object).map(Object.class::cast).orElse(object);
    }

    /** Whether nothing but its own name can reach it. */
    private boolean isPrivate(Object root) {
        if (!(root instanceof IBinding variable) || escaped.contains(root)) {
            return false;
        }
        Type type = semantics.declarations().typeOf(variable).innermostElement();
        return type.isClass()
                && (type.isConst()
                        || List.of(Storage.AUTOMATIC, Storage.PARAMETER, Storage.UNKNOWN)
                                .contains(Storage.of(variable, semantics)));
    }

    /** Whether every way to the read leads through the write, and through no later one. */
    private boolean isCertain(Suspect suspect) {
        IASTNode write = suspect.pun().write();
        IASTNode read = suspect.pun().read().expression();
        if (Nodes.isWithin(write, read)) {
            return true;
        }
        IASTNode statement = write;
        while (!(statement instanceof IASTStatement || statement.getParent() instanceof IASTTranslationUnit)) {
            statement = statement.getParent();
            if (statement instanceof IASTConditionalExpression
                    || statement instanceof IASTCompositeTypeSpecifier
                    || Nodes.isBinary(statement, IASTBinaryExpression.op_logicalAnd)
                    || Nodes.isBinary(statement, IASTBinaryExpression.op_logicalOr)) {
                return false;
            }
        }
        IASTNode block = statement.getParent();
        if (!(block instanceof IASTCompoundStatement || block instanceof IASTTranslationUnit)
                || !Nodes.isWithin(read, block)) {
            return false;
        }
        NavigableSet<Integer> changed = changes.getOrDefault(suspect.root(), new TreeSet<>());
        if (write instanceof IASTInitializerList && !isInitialValueFresh(suspect, changed)) {
            return false;
        }
        for (IASTNode outer = read; !outer.equals(block); outer = outer.getParent()) {
            if (outer instanceof ICPPASTLambdaExpression
                    || (Blocks.isLoop(outer)
                            && !changed.subSet(end(read), false, end(outer), true)
                                    .isEmpty())
                    || (isChoice(outer) && hasTag(suspect.pun().read()))) {
                return false;
            }
        }
        return true;
    }

    /** A static union is initialized once, and may have been written to since. */
    private boolean isInitialValueFresh(Suspect suspect, Set<Integer> changed) {
        return !(suspect.root() instanceof IBinding variable)
                || Storage.of(variable, semantics) != Storage.STATIC
                || changed.isEmpty();
    }

    private static boolean isChoice(IASTNode node) {
        return node instanceof IASTIfStatement
                || node instanceof IASTSwitchStatement
                || node instanceof IASTConditionalExpression;
    }

    /** A union inside a struct usually has a tag beside it, which keeps a guarded read from running. */
    private static boolean hasTag(UnionAccess read) {
        return read.owner().filter(IASTIdExpression.class::isInstance).isEmpty()
                || Nodes.enclosing(read.union(), IASTCompositeTypeSpecifier.class)
                        .isPresent();
    }

    private static int end(IASTNode node) {
        return ((ASTNode) node).getOffset() + ((ASTNode) node).getLength();
    }
}
