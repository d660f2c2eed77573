package dev.cgloss.topics;

import dev.cgloss.topics.catalog.TopicPage;
import java.lang.reflect.Constructor;
import java.util.Arrays;
import java.util.stream.Collectors;

/** Finds a page's matcher by its name, so that there is no list of topics to keep. */
public final class Matchers {
    private Matchers() {}

    public static String classNameFor(TopicPage page) {
        return Arrays.stream(page.id().split("-", -1))
                .map(word -> Character.toUpperCase(word.charAt(0)) + word.substring(1))
                .collect(Collectors.joining("", Matchers.class.getPackageName() + "." + page.family() + ".", ""));
    }

    public static Matcher of(TopicPage page) {
        try {
            Constructor<? extends Matcher> constructor =
                    Class.forName(classNameFor(page)).asSubclass(Matcher.class).getDeclaredConstructor();
            constructor.setAccessible(true);
            return constructor.newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("The page " + page.id() + " needs the matcher " + classNameFor(page), e);
        }
    }
}
