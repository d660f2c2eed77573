package dev.cgloss.compilers;

import dev.cgloss.Tools;
import dev.cgloss.source.Standard;
import dev.cgloss.topics.catalog.Compiler;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.springframework.util.FileSystemUtils;

/** Runs the real gcc and clang, in the versions that the pages name. A test that calls this is skipped without them. */
public final class Compilers {
    private static final Map<Standard, String> DRAFT_NAMES = Map.of(Standard.C23, "c2x", Standard.CPP23, "c++2b");
    private static final Map<Path, String> VERSIONS = new ConcurrentHashMap<>();
    private static final int TIMEOUT_SECONDS = 300;

    private Compilers() {}

    /** How a process ended, and what it wrote to both of its streams. */
    public record Result(boolean succeeded, String output) {}

    /** With {@code -fsyntax-only} and the given flags. Diagnostics name the code as {@code <stdin>}. */
    public static Result check(Compiler compiler, Standard standard, String code, String... flags) {
        List<String> command = command(compiler, standard, flags);
        command.addAll(List.of("-fsyntax-only", "-"));
        return execute(command, code);
    }

    /** With {@code -E -P}. */
    public static Result preprocess(Compiler compiler, Standard standard, String code) {
        return execute(command(compiler, standard, "-w", "-E", "-P", "-"), code);
    }

    /** Builds a program and runs it. One that does not build is an error in the test. */
    public static Result run(Compiler compiler, Standard standard, String code, String... flags) {
        try {
            Path folder = Files.createTempDirectory("cgloss");
            try {
                String program = folder.resolve("example").toString();
                List<String> command = command(compiler, standard, flags);
                command.addAll(List.of("-w", "-o", program, "-", "-lm", "-pthread"));
                Result built = execute(command, code);
                if (!built.succeeded()) {
                    throw new AssertionError(compiler + " cannot build this:\n" + code + built.output());
                }
                return execute(List.of(program), "");
            } finally {
                FileSystemUtils.deleteRecursively(folder);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<String> command(Compiler compiler, Standard standard, String... flags) {
        String name = !standard.isCpp() ? compiler.toString() : compiler == Compiler.GCC ? "g++" : "clang++";
        Path driver = Tools.require(name + "-" + compiler.version(), name);
        String version = VERSIONS.computeIfAbsent(
                driver,
                path -> execute(List.of(path.toString(), "-dumpversion"), "")
                        .output()
                        .strip());
        if (!(version + ".").startsWith(compiler.version() + ".")) {
            throw Tools.missing(compiler.label() + " is needed, but " + driver + " is version " + version);
        }
        List<String> command = new ArrayList<>(List.of(
                driver.toString(),
                "-x",
                standard.language().id(),
                "-std=" + DRAFT_NAMES.getOrDefault(standard, standard.id())));
        command.addAll(List.of(flags));
        return command;
    }

    private static Result execute(List<String> command, String input) {
        try {
            Path log = Files.createTempFile("cgloss", ".log");
            try {
                ProcessBuilder builder =
                        new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(log.toFile());
                builder.environment().put("LC_ALL", "C");
                builder.environment().put("ASAN_OPTIONS", "detect_stack_use_after_return=1:symbolize=0");
                Process process = builder.start();
                try (OutputStream stdin = process.getOutputStream()) {
                    stdin.write(input.getBytes(StandardCharsets.UTF_8));
                }
                if (!process.waitFor(TIMEOUT_SECONDS, TimeUnit.SECONDS)) {
                    process.destroyForcibly();
                    throw new AssertionError(command + " did not finish");
                }
                return new Result(
                        process.exitValue() == 0, new String(Files.readAllBytes(log), StandardCharsets.UTF_8));
            } finally {
                Files.delete(log);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }
}
