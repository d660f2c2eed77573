package dev.cgloss.topics.literals;

import dev.cgloss.semantics.Builtin;
import dev.cgloss.semantics.LiteralOperators;
import dev.cgloss.semantics.LiteralOperators.Form;
import dev.cgloss.semantics.LiteralOperators.Operator;
import dev.cgloss.semantics.LiteralOperators.Suffixed;
import dev.cgloss.semantics.Semantics;
import dev.cgloss.semantics.Type;
import dev.cgloss.source.Standard;
import dev.cgloss.topics.Findings;
import dev.cgloss.topics.Match;
import dev.cgloss.topics.Matcher;
import dev.cgloss.topics.Subscriptions;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.cdt.core.dom.ast.IASTLiteralExpression;
import org.eclipse.cdt.core.dom.ast.IASTPreprocessorIncludeStatement;
import org.eclipse.cdt.core.dom.ast.cpp.ICPPASTFunctionDeclarator;

/** Finds literal operators, and the literals that call them. */
final class UserDefinedLiteral implements Matcher {
    private static final Map<String, String> DURATIONS = Map.of(
            "h",
            "hours",
            "min",
            "minutes",
            "s",
            "seconds",
            "ms",
            "milliseconds",
            "us",
            "microseconds",
            "ns",
            "nanoseconds");

    @Override
    public void subscribe(Subscriptions on) {
        on.node(ICPPASTFunctionDeclarator.class, this::declaration);
        on.node(IASTLiteralExpression.class, this::literal);
    }

    private void declaration(ICPPASTFunctionDeclarator declarator, Semantics semantics, Findings findings) {
        Operator operator =
                LiteralOperators.of(semantics).declaredBy(declarator).orElse(null);
        if (operator == null) {
            return;
        }
        boolean reserved = !operator.suffix().startsWith("_");
        String variant = operator.form() == Form.INVALID ? "bad-parameters" : reserved ? "reserved-suffix" : "operator";
        Match match = findings.report(variant, declarator).with("suffix", operator.suffix());
        match.withPhrase("takes", phrase(operator.form()));
        if (operator.form() == Form.INVALID) {
            List<Type> types = semantics.declarations().typeOf(declarator).parameters();
            match.with("parameters", types.stream().map(Type::toString).collect(Collectors.joining(", ")));
            if (types.size() == 1 && types.get(0).isArithmetic()) {
                Builtin widest = types.get(0).isFloating() ? Builtin.LONG_DOUBLE : Builtin.UNSIGNED_LONG_LONG;
                match.with("widest", widest.type())
                        .fix(
                                "widest",
                                edits -> edits.replace(
                                        declarator.getParameters()[0].getDeclSpecifier(), widest.toString()));
            }
        }
    }

    private void literal(IASTLiteralExpression literal, Semantics semantics, Findings findings) {
        if (semantics.isCpp()) {
            LiteralOperators.split(literal)
                    .filter(parts -> isNumber(parts) || semantics.standard().atLeast(Standard.CPP11))
                    .ifPresent(parts -> use(literal, parts, semantics, findings)
                            .ifPresent(match -> match.with("literal", literal)
                                    .with("value", parts.value())
                                    .with("suffix", parts.suffix())));
        }
    }

    private Optional<Match> use(IASTLiteralExpression literal, Suffixed parts, Semantics semantics, Findings findings) {
        LiteralOperators operators = LiteralOperators.of(semantics);
        Optional<Form> called = operators.formCalledBy(parts);
        if (!parts.suffix().startsWith("_") && called.isEmpty()) {
            return fromLibrary(literal, parts, semantics, findings);
        }
        List<Operator> declared = operators.withSuffix(parts.suffix());
        boolean seesAll = !declared.isEmpty()
                && declared.stream().noneMatch(operator -> operator.form().compareTo(Form.INVALID) >= 0)
                && Arrays.stream(semantics.paste().ast().getIncludeDirectives())
                        .allMatch(IASTPreprocessorIncludeStatement::isSystemInclude);
        if (called.isPresent() || !seesAll) {
            return Optional.of(findings.report("use", literal)
                    .withPhrase("given", "given-" + phrase(called.orElse(Form.UNKNOWN))));
        }
        Match match = findings.report("no-operator", literal).withPhrase("takes", phrase(parts.form()));
        if (parts.form() == Form.INTEGER
                && !parts.value().startsWith("0")
                && declared.stream().anyMatch(operator -> operator.form() == Form.FLOATING)) {
            match.fix("add-point", edits -> edits.replace(literal, parts.value() + ".0" + parts.suffix()));
        }
        return Optional.of(match);
    }

    private Optional<Match> fromLibrary(
            IASTLiteralExpression literal, Suffixed parts, Semantics semantics, Findings findings) {
        String suffix = parts.suffix();
        Standard standard = semantics.standard();
        String made = null;
        if (isNumber(parts) && DURATIONS.containsKey(suffix)) {
            return Optional.of(findings.report("duration", literal).with("unit", DURATIONS.get(suffix)));
        } else if (parts.form() == Form.STRING && suffix.equals("s")) {
            made = parts.value().startsWith("\"") ? "string" : "basic_string";
        } else if (parts.form() == Form.STRING && suffix.equals("sv") && standard.atLeast(Standard.CPP17)) {
            made = parts.value().startsWith("\"") ? "string_view" : "basic_string_view";
        } else if (parts.form() == Form.INTEGER && standard.atLeast(Standard.CPP20)) {
            made = Map.of("d", "chrono::day", "y", "chrono::year").get(suffix);
        }
        // Without that header, gcc and clang take the i for their own imaginary suffix.
        if (isNumber(parts)
                && List.of("i", "if", "il").contains(suffix)
                && standard.atLeast(Standard.CPP14)
                && Arrays.stream(semantics.paste().ast().getIncludeDirectives())
                        .anyMatch(include -> include.getName().toString().equals("complex"))) {
            made = "complex";
        }
        return Optional.ofNullable(made)
                .map(type -> findings.report("library", literal).with("type", "std::" + type));
    }

    private static boolean isNumber(Suffixed parts) {
        return parts.form() == Form.INTEGER || parts.form() == Form.FLOATING;
    }

    private static String phrase(Form form) {
        return form.name().toLowerCase(Locale.ROOT);
    }
}
