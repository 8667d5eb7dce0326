package credence.ui.help;

import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** What a reader searches for. Case does not matter, and each word may be the start of a longer one. */
final class Query {
    static final Query NONE = new Query("");

    private static final String LETTER = "[\\p{L}\\p{N}]";

    private final List<Pattern> each;
    private final Pattern any;
    private final Pattern phrase;

    Query(String typed) {
        List<String> words = Arrays.stream(typed.split("\\s+", -1))
                .filter(word -> !word.isEmpty())
                .map(Query::expression)
                .toList();
        each = words.stream().map(Query::atWordStart).toList();
        any = atWordStart(words.stream().collect(Collectors.joining("|", "(?:", ")")));
        phrase = atWordStart(String.join("[\\s–-]+", words) + "(?!" + LETTER + ")");
    }

    boolean isEmpty() {
        return each.isEmpty();
    }

    /** Whether the text has every word, in any order. */
    boolean isIn(String text) {
        return !isEmpty() && each.stream().allMatch(word -> word.matcher(text).find());
    }

    /** Whether the text has the words whole and in order. */
    boolean isPhraseIn(String text) {
        return !isEmpty() && phrase.matcher(text).find();
    }

    /** Whether the text is these words and no more. */
    boolean isAllOf(String text) {
        return !isEmpty() && phrase.matcher(text.strip()).matches();
    }

    /** Each stretch of the text that is one of the words. */
    List<MatchResult> matches(String text) {
        return isEmpty() ? List.of() : any.matcher(text).results().toList();
    }

    /** A single letter is a symbol such as K, and as the start of a word it would match every page. */
    private static String expression(String word) {
        return Pattern.quote(word).replaceAll("['’]", "\\\\E['’]\\\\Q").replaceAll("[-–]", "\\\\E[-–]\\\\Q")
                + (word.length() == 1 ? "(?!" + LETTER + ")" : "");
    }

    private static Pattern atWordStart(String expression) {
        return Pattern.compile("(?<!" + LETTER + ")" + expression, Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    }
}
