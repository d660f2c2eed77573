package dev.cgloss.semantics;

import static org.assertj.core.api.Assertions.assertThat;

import dev.cgloss.compilers.Compilers;
import dev.cgloss.lenses.memory.Layout;
import dev.cgloss.lenses.memory.LayoutLens;
import dev.cgloss.parse.PasteParser;
import dev.cgloss.source.Lines;
import dev.cgloss.source.Standard;
import dev.cgloss.source.Target;
import dev.cgloss.topics.catalog.Compiler;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Random records, as the Memory lens reports them and as the compilers lay them out. {@code -Dcgloss.records=5000} asks for more of them. */
class LayoutsAgainstCompilersTest {
    private static final int COUNT = Integer.getInteger("cgloss.records", 1000);
    private static final Map<Target, String> TRIPLES = Map.of(
            Target.X86_64_LINUX, "x86_64-linux-gnu",
            Target.X86_64_WINDOWS, "x86_64-pc-windows-msvc",
            Target.I386_LINUX, "i386-linux-gnu",
            Target.AARCH64_LINUX, "aarch64-linux-gnu",
            Target.ARM_NONE_EABI, "arm-none-eabi");
    private static final Pattern HEAD = Pattern.compile("(?m)^ +0 \\| (?:struct|union) (R\\d+)(?: \\(empty\\))?$");
    private static final Pattern PART = Pattern.compile("(?m)^ *(\\d+)(?::(\\d*)-(\\d*))? \\| {3}\\S");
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
        for (Layout layout : layOut(code, target, standard)) {
            String ours = summary(
                    layout.size(),
                    layout.alignment(),
                    layout.fields().stream()
                            .map(field -> place(field.firstBit(), Objects.requireNonNullElse(field.bitWidth(), 0L))));
            String theirs = clangs.get(layout.name());
            if (!ours.equals(theirs)) {
                differences.add(
                        new Lines(code).spanOf(layout.range()).in(code) + "\nours " + ours + "\nclang's " + theirs);
            }
        }
        assertThat(differences.stream().limit(3)).isEmpty();
    }

    private static void compareWithGcc(Target target, Standard standard) {
        Assumptions.assumeTrue(List.of("amd64", "x86_64").contains(System.getProperty("os.arch")), "gcc is native");
        String code = RandomRecords.generate(target.id().hashCode(), COUNT, standard.isCpp());
        StringBuilder claims = new StringBuilder(code);
        String claim = (standard.isCpp() ? "static_assert" : "_Static_assert") + "(%s == %d, \"\");\n";
        layOut(code, target, standard).forEach(layout -> {
            String name = (layout.union() ? "union " : "struct ") + layout.name();
            claims.append(claim.formatted("sizeof(" + name + ")", layout.size()));
            claims.append(
                    claim.formatted((standard.isCpp() ? "alignof(" : "_Alignof(") + name + ")", layout.alignment()));
            layout.fields().stream()
                    .filter(field -> field.kind() == Layout.Kind.MEMBER || field.kind() == Layout.Kind.FLEXIBLE_ARRAY)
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
    private static List<Layout> layOut(String code, Target target, Standard standard) {
        List<Layout> layouts = LayoutLens.of(new Semantics(PasteParser.parse(code, standard, target))).stream()
                .filter(layout -> layout.name().startsWith("R"))
                .toList();
        assertThat(layouts)
                .hasSize(COUNT)
                .allSatisfy(
                        layout -> assertThat(layout.unknown()).as(layout.name()).isNull());
        return layouts;
    }

    private static String summary(String dump) {
        MatchResult totals = TOTALS.matcher(dump).results().findFirst().orElseThrow();
        return summary(
                Long.parseLong(totals.group(1)),
                Long.parseLong(totals.group(2)),
                PART.matcher(dump).results().map(LayoutsAgainstCompilersTest::place));
    }

    private static String place(MatchResult part) {
        long bit = Long.parseLong("0" + Objects.toString(part.group(2), ""));
        String lastBit = Objects.toString(part.group(3), "");
        return place(
                Long.parseLong(part.group(1)) * Byte.SIZE + bit,
                lastBit.isEmpty() ? 0 : Long.parseLong(lastBit) - bit + 1);
    }

    private static String place(long firstBit, long bitFieldWidth) {
        return firstBit + ":" + bitFieldWidth;
    }

    private static String summary(long size, long alignment, Stream<String> places) {
        return "size %d, alignment %d, bits %s"
                .formatted(size, alignment, places.sorted().toList());
    }
}
