package credence.time;

import java.time.DayOfWeek;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** The words in dates: months, and what may stand beside them, such as weekdays. Locale data is slow to load, so English is tried first. */
final class DateWords {
    /** Croatian is not among them, since its October is the Polish and Czech November. */
    private static final List<String> LANGUAGES = List.of(
            "de", "fr", "es", "it", "pt", "nl", "sv", "da", "pl", "tr", "ru", "nb", "fi", "cs", "ro", "hu", "el", "uk",
            "id", "sw");

    private static final Set<String> FILLERS =
            Set.of("st", "nd", "rd", "th", "er", "of", "de", "r", "г", "年", "月", "日", "년", "월", "일");
    private static final DateWords ENGLISH = new DateWords("en");

    private final Map<String, Integer> months = new HashMap<>(Map.of("sept", 9, "mrz", 3));
    private final Set<String> weekdays = new HashSet<>();

    private static final class Others {
        static final DateWords ALL = new DateWords(LANGUAGES.toArray(String[]::new));

        private Others() {}
    }

    private DateWords(String... languages) {
        for (String language : languages) {
            Locale locale = Locale.forLanguageTag(language);
            for (TextStyle style : List.of(TextStyle.FULL, TextStyle.SHORT, TextStyle.FULL_STANDALONE)) {
                for (Month month : Month.values()) {
                    months.putIfAbsent(key(month.getDisplayName(style, locale)), month.getValue());
                }
                for (DayOfWeek day : DayOfWeek.values()) {
                    weekdays.add(key(day.getDisplayName(style, locale)));
                }
            }
        }
    }

    /** The month with this name, from 1. */
    static Optional<Integer> month(String word) {
        String key = key(word);
        return key.length() < 2 || FILLERS.contains(key)
                ? Optional.empty()
                : Optional.ofNullable(ENGLISH.months.get(key))
                        .or(() -> Optional.ofNullable(Others.ALL.months.get(key)));
    }

    static boolean isFiller(String word) {
        String key = key(word);
        // One letter is a week's or a quarter's, as in 2026-W05-1.
        return FILLERS.contains(key)
                || ENGLISH.weekdays.contains(key)
                || (key.length() > 1 && Others.ALL.weekdays.contains(key));
    }

    private static String key(String word) {
        return StringUtils.stripAccents(word).toLowerCase(Locale.ROOT).replace(".", "");
    }

    /** The weekday with this English name. */
    static Optional<DayOfWeek> weekday(String word) {
        return Arrays.stream(DayOfWeek.values())
                .filter(day -> key(word).length() >= 3 && key(day.name()).startsWith(key(word)))
                .findFirst();
    }

    /** Another month or weekday, in the language, length and case in which {@code word} names its own. */
    static String like(
            String word, BiFunction<TextStyle, Locale, String> own, BiFunction<TextStyle, Locale, String> other) {
        String name = Stream.concat(Stream.of("en"), LANGUAGES.stream())
                .map(Locale::forLanguageTag)
                .flatMap(locale -> Stream.of(TextStyle.FULL, TextStyle.SHORT, TextStyle.FULL_STANDALONE)
                        .filter(style -> key(own.apply(style, locale)).equals(key(word)))
                        .map(style -> other.apply(style, locale)))
                .findFirst()
                .orElseGet(() -> other.apply(TextStyle.SHORT, Locale.ENGLISH))
                .replace(".", "")
                .toLowerCase(Locale.ROOT);
        if (StringUtils.isAllUpperCase(word)) {
            return name.toUpperCase(Locale.ROOT);
        }
        return Character.isUpperCase(word.charAt(0)) ? StringUtils.capitalize(name) : name;
    }
}
