package dev.cgloss.parse.detect;

import dev.cgloss.parse.cleanup.CodeMask;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Recognises the languages that are most often pasted by mistake, by lines that neither C nor C++ has. */
public final class OtherLanguages {
    private static final int LONGEST_LINE = 300;
    private static final Pattern OURS = Pattern.compile("#\\s*+include\\s*+[<\"]");

    private static final List<Signs> LANGUAGES = List.of(
            new Signs("HTML", "(?i)<!doctype html", "(?i)</(?:html|head|body|div|p|span|a|ul|li|script|table|h\\d)>"),
            new Signs("PHP", "^<\\?php", "^(?:echo )?\\$\\w+ ?= ?.*;$"),
            new Signs(
                    "C#",
                    "^using System[.;]",
                    "\\bConsole\\.(?:Write|Read)",
                    "\\{ get; (?:\\w+ )?(?:set; )?}",
                    "\\bstatic \\w+ Main\\(",
                    "^foreach \\(\\w+ \\w+ in "),
            new Signs(
                    "Java",
                    "^import javax?\\.",
                    "^package [\\w.]+;",
                    "\\bSystem\\.(?:out|err)\\.print",
                    "\\bString\\[\\] \\w",
                    "^@Override",
                    "^(?:public|private|protected) (?:static |final |abstract )*+(?:class|interface|void|int|boolean|String) \\w",
                    "\\bnew \\w+<>\\("),
            new Signs(
                    "Rust",
                    "^(?:pub )?fn \\w+.*[({]",
                    "^let mut ",
                    "\\b(?:println|vec|format|panic)![(\\[]",
                    "^use \\w+::.*;",
                    "^impl\\b.* \\{$",
                    "^#\\[derive"),
            new Signs(
                    "Go",
                    "^package \\w+$",
                    "^func (?:\\(.*\\) )?\\w+\\(.*\\{$",
                    "\\bfmt\\.Print",
                    "^(?:for |if )?\\w+(?:, \\w+)? := "),
            new Signs(
                    "Python",
                    "^(?:async )?def \\w+\\(.*\\).*:$",
                    "^from [\\w.]+ import ",
                    "^import [\\w.]+(?: as \\w+)?$",
                    "^for [\\w, ]+ in .*:$",
                    "^(?:if|elif|while) [^(].*:$",
                    "^class \\w+\\(.*\\):$",
                    "^print\\(.*\\)$"),
            new Signs(
                    "JavaScript",
                    "\\bconsole\\.log\\(",
                    "^(?:export |async )*+function\\b ?\\w*\\(",
                    "^(?:let|var) \\w+ = ",
                    "^const \\w+ = .*(?:=>|require\\(|\\[|\\{)",
                    "\\) => ",
                    " [=!]== ",
                    "^import .* from ['\"]",
                    "\\bdocument\\.(?:get|query)"),
            new Signs(
                    "SQL",
                    "(?i)^select [\\w*].*\\bfrom \\w",
                    "^SELECT\\b [\\w*]",
                    "(?i)^(?:insert into|create table|delete from|alter table|drop table) \\w",
                    "(?i)^update \\w+ set \\w"),
            new Signs(
                    "a shell script",
                    "^#!/.*sh\\b",
                    "^(?:sudo|apt|apt-get|echo|cd|ls|grep|mkdir|chmod|rm|curl|git) [-\\w\"'$./~][^;]*$",
                    "; (?:then|do)$",
                    "^(?:fi|esac)$",
                    "^export \\w+="),
            new Signs("JSON", "^\\{? ?\"\\w+\": ?[\\[{\"\\dtfn]"));

    private record Signs(String language, List<Pattern> patterns) {
        Signs(String language, String... patterns) {
            this(language, Arrays.stream(patterns).map(Pattern::compile).toList());
        }

        long countIn(List<String> lines) {
            return patterns.stream()
                    .filter(pattern -> lines.stream()
                            .anyMatch(line -> pattern.matcher(line).find()))
                    .count();
        }
    }

    private OtherLanguages() {}

    /** The name of the language, fit for a sentence. */
    public static Optional<String> of(String paste) {
        if (OURS.matcher(paste).find()) {
            return Optional.empty();
        }
        List<String> lines = new CodeMask(paste)
                .code()
                .lines()
                .map(String::strip)
                .filter(line -> line.length() <= LONGEST_LINE)
                .toList();
        String best = null;
        long most = 0;
        for (Signs signs : LANGUAGES) {
            long count = signs.countIn(lines);
            if (count > most) {
                best = signs.language();
                most = count;
            }
        }
        return Optional.ofNullable(best);
    }
}
