package dev.cgloss.semantics;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cgloss.compilers.Compilers;
import dev.cgloss.parse.PasteParser;
import dev.cgloss.source.Standard;
import dev.cgloss.source.Target;
import dev.cgloss.topics.catalog.Compiler;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.cdt.core.dom.ast.IASTCompositeTypeSpecifier;
import org.eclipse.cdt.core.dom.ast.IASTNode;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Random records, laid out by cgloss and by the compilers. {@code -Dcgloss.records=5000} asks for more of them. */
class LayoutsAgainstCompilersTest {
    private static final int COUNT = Integer.getInteger("cgloss.records", 300);
    private static final Map<Target, String> TRIPLES = Map.of(
            Target.X86_64_LINUX, "x86_64-linux-gnu",
            Target.X86_64_WINDOWS, "x86_64-pc-windows-msvc",
            Target.I386_LINUX, "i386-linux-gnu",
            Target.AARCH64_LINUX, "aarch64-linux-gnu",
            Target.ARM_NONE_EABI, "arm-none-eabi");
    private static final Pattern HEAD = Pattern.compile("(?m)^ +0 \\| (?:struct|union) (R\\d+)(?: \\(empty\\))?$");
    private static final Pattern PART = Pattern.compile("(?m)^ *(\\d+)(?::(\\d*)-\\d*)? \\| {3}\\S");
    private static final Pattern TOTALS = Pattern.compile("\\[sizeof=(\\d+),(?: dsize=\\d+,)? align=(\\d+)");

    @TestFactory
    Stream<DynamicTest> everyOffsetIsClangs() {
        return Arrays.stream(Target.values())
                .flatMap(target -> Stream.of(Standard.C17, Standard.CPP17)
                        .map(standard -> DynamicTest.dynamicTest(
                                target + " " + standard, () -> compareWithClang(target, standard))));
    }

    @TestFactory
    Stream<DynamicTest> gccAgreesOnX86() {
        return Stream.of(Target.X86_64_LINUX, Target.I386_LINUX)
                .flatMap(target -> Stream.of(Standard.C17, Standard.CPP17)
                        .map(standard -> DynamicTest.dynamicTest(
                                target + " " + standard, () -> compareWithGcc(target, standard))));
    }

    private static void compareWithClang(Target target, Standard standard) {
        String code = RandomRecords.generate(target.id().hashCode(), COUNT, standard.isCpp());
        Compilers.Result dump = Compilers.check(
                Compiler.CLANG,
                standard,
                code,
                "-w",
                "-target",
                TRIPLES.get(target),
                "-Xclang",
                "-fdump-record-layouts");
        assertThat(dump.succeeded())
                .as(dump.output()
                        .lines()
                        .filter(line -> line.contains("error"))
                        .toList()
                        .toString())
                .isTrue();
        Map<String, String> clangs = new HashMap<>();
        for (String block : dump.output().split("\\*\\*\\* Dumping", -1)) {
            HEAD.matcher(block).results().findFirst().ifPresent(head -> clangs.put(head.group(1), summary(block)));
        }
        List<String> differences = new ArrayList<>();
        layOut(code, target, standard).forEach((body, layout) -> {
            String ours = summary(
                    layout.size(), layout.alignment(), layout.fields().stream().map(RecordLayout.Field::bitOffset));
            String theirs = clangs.get(body.getName().toString());
            if (!ours.equals(theirs)) {
                differences.add(body.getRawSignature() + "\nours " + ours + "\nclang's " + theirs);
            }
        });
        assertThat(differences.stream().limit(3)).isEmpty();
    }

    private static void compareWithGcc(Target target, Standard standard) {
        Assumptions.assumeTrue(List.of("amd64", "x86_64").contains(System.getProperty("os.arch")), "gcc is native");
        String code = RandomRecords.generate(target.id().hashCode(), COUNT, standard.isCpp());
        StringBuilder claims = new StringBuilder(code);
        String claim = (standard.isCpp() ? "static_assert" : "_Static_assert") + "(%s == %d, \"\");\n";
        layOut(code, target, standard).forEach((body, layout) -> {
            String name = (body.getKey() == IASTCompositeTypeSpecifier.k_union ? "union " : "struct ") + body.getName();
            claims.append(claim.formatted("sizeof(" + name + ")", layout.size()));
            claims.append(
                    claim.formatted((standard.isCpp() ? "alignof(" : "_Alignof(") + name + ")", layout.alignment()));
            layout.fields().stream()
                    .filter(field -> field.kind() == RecordLayout.Kind.MEMBER
                            && !field.name().isEmpty())
                    .forEach(field -> claims.append(
                            claim.formatted("__builtin_offsetof(" + name + ", " + field.name() + ")", field.offset())));
        });
        Compilers.Result result = Compilers.check(
                Compiler.GCC,
                standard,
                claims.toString(),
                "-w",
                "-fno-access-control",
                "-fmax-errors=5",
                target == Target.I386_LINUX ? "-m32" : "-m64");
        List<String> lines = claims.toString().lines().toList();
        assertThat(result.succeeded())
                .as(() -> result.output()
                        + Pattern.compile("<stdin>:(\\d+)")
                                .matcher(result.output())
                                .results()
                                .map(place -> lines.get(Integer.parseInt(place.group(1)) - 1))
                                .toList())
                .isTrue();
    }

    /** Fails unless every record has a layout. */
    private static Map<IASTCompositeTypeSpecifier, RecordLayout> layOut(String code, Target target, Standard standard) {
        Semantics semantics = new Semantics(PasteParser.parse(code, standard, target));
        Map<IASTCompositeTypeSpecifier, RecordLayout> layouts = new LinkedHashMap<>();
        for (IASTNode node : semantics.nodes()) {
            if (node instanceof IASTCompositeTypeSpecifier body
                    && body.getName().toString().startsWith("R")) {
                layouts.put(
                        body,
                        Layouts.of(semantics)
                                .layoutOf(semantics.records().definedBy(body))
                                .orElseThrow(() -> new AssertionError("No layout for " + body.getRawSignature())));
            }
        }
        assertThat(layouts).hasSize(COUNT);
        return layouts;
    }

    private static String summary(String dump) {
        MatchResult totals = TOTALS.matcher(dump).results().findFirst().orElseThrow();
        return summary(
                Long.parseLong(totals.group(1)),
                Long.parseLong(totals.group(2)),
                PART.matcher(dump)
                        .results()
                        .map(part -> Long.parseLong(part.group(1)) * Byte.SIZE
                                + Long.parseLong("0" + Objects.toString(part.group(2), ""))));
    }

    private static String summary(long size, long alignment, Stream<Long> bitOffsets) {
        return "size %d, alignment %d, bits %s"
                .formatted(size, alignment, bitOffsets.sorted().toList());
    }
}
