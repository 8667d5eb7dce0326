package credence.cli;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Damages files at random, the same way for the same seed. */
final class Mutations {
    private static final Pattern TOKEN = Pattern.compile("[\\w.+-]+");
    private static final List<String> ODDITIES = List.of(
            "",
            "0",
            "-1",
            "-0",
            "1",
            "0.5",
            "1e308",
            "1e15",
            "1e-320",
            "1e999",
            "2000000000",
            "99999999999999999999",
            "NaN",
            "NA",
            "null",
            "true",
            "1,234",
            "1.234",
            "1.2.3",
            "03/04/2026",
            "2026-02-30",
            "9999-12-31",
            "0000-01-01",
            "2026-W99",
            "46118",
            "q0.5",
            "100%",
            "sd",
            "event",
            "actual",
            "\"",
            "\"\"",
            "'",
            "=1+1",
            "[]",
            "[[]]",
            "{}",
            "[",
            "}",
            ",",
            ";",
            "\t",
            "\r",
            "\n",
            "\0",
            "<",
            "&",
            "é",
            "\u0301",
            "٣",
            "😀",
            "sep=");

    private final Random random;

    Mutations(long seed) {
        random = new Random(seed);
    }

    int below(int bound) {
        return random.nextInt(bound);
    }

    /** One to three changes, most of them to whole values, so that many files get past the first check. */
    byte[] of(byte[] original) {
        String text = new String(original, StandardCharsets.ISO_8859_1);
        for (int left = below(3); left >= 0 && !text.isEmpty(); left--) {
            text = changed(text);
        }
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    private String changed(String text) {
        int at = below(text.length());
        int end = Math.min(text.length(), at + below(80));
        List<MatchResult> tokens = TOKEN.matcher(text).results().toList();
        String oddity = new String(
                ODDITIES.get(below(ODDITIES.size())).getBytes(StandardCharsets.UTF_8), StandardCharsets.ISO_8859_1);
        return switch (below(tokens.isEmpty() ? 5 : 14)) {
            case 0 -> text.substring(0, at);
            case 1 -> text.substring(0, at) + text.substring(end);
            case 2 -> text.substring(0, end) + text.substring(at);
            case 3 -> text.substring(0, at) + (char) below(256) + text.substring(at + 1);
            case 4 -> text.substring(0, at) + oddity + text.substring(at);
            case 5 -> text.replace(tokens.get(below(tokens.size())).group(), oddity);
            default -> {
                MatchResult token = tokens.get(below(tokens.size()));
                yield text.substring(0, token.start())
                        + (below(3) == 0 ? tokens.get(below(tokens.size())).group() : oddity)
                        + text.substring(token.end());
            }
        };
    }
}
