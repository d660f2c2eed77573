package dev.cgloss.parse.library;

import java.util.ArrayList;
import java.util.List;

/**
 * A function's parameters, roughly: enough to tell an overload from a redeclaration, and a call that cannot fit.
 *
 * @param parameters the built-in types and the punctuation of each
 */
record Signature(boolean isTemplate, List<String> parameters, int fewest, int most) {

    static Signature at(Words words, int open, boolean isTemplate) {
        List<String> parameters = new ArrayList<>();
        int fewest = 0;
        boolean endless = false;
        for (int start : words.items(open)) {
            StringBuilder shape = new StringBuilder();
            int i = start;
            for (; i < words.partner(open) && !words.is(i, ",") && !words.is(i, "="); i = words.after(i)) {
                if (words.is(i, "[")) {
                    shape.append('*');
                } else if (!words.isName(i) || Words.BUILT_IN_TYPES.contains(words.at(i)) || words.is(i, "const")) {
                    shape.append(words.at(i));
                }
            }
            if (!"void".contentEquals(shape)) {
                boolean isPack = shape.indexOf("...") >= 0;
                endless |= isPack;
                fewest += isPack || words.is(i, "=") ? 0 : 1;
                parameters.add(shape.toString());
            }
        }
        return new Signature(isTemplate, parameters, fewest, endless ? Integer.MAX_VALUE : parameters.size());
    }

    boolean accepts(int arguments) {
        return fewest <= arguments && arguments <= most;
    }

    boolean startsWithText() {
        return !parameters.isEmpty() && parameters.get(0).equals("constchar*");
    }
}
