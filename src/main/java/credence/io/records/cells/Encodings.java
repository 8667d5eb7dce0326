package credence.io.records.cells;

import credence.io.TextFile;
import credence.io.records.Doubt;
import credence.io.records.Notice;
import credence.io.records.Notices;
import credence.io.records.Question;
import credence.io.records.TableChoices;
import credence.scenario.BadInputException;
import credence.scenario.Words;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;

/** Tells a text table's encoding. A code page leaves no mark, so it is assumed only where the names look Western. */
final class Encodings {
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final Pattern UNLIKE_WESTERN =
            Pattern.compile("[À-ÿ]{3}|[^\\x00-\\x7FÀ-ÿ\\xA0’‘“”–—…°ºª€£œŠšŽž«»µ²³]|[£³²ºª]\\p{L}|\\p{L}[£³]");
    private static final int MOST_WORDS = 200;
    private static final int LONGEST_WORD = 60;

    /** @param bytes one character for each byte of the cell */
    private record Word(String bytes, int line) {
        String in(Charset charset) {
            return new String(bytes.getBytes(StandardCharsets.ISO_8859_1), charset);
        }

        boolean isValidIn(Charset charset) {
            return in(charset).indexOf('\uFFFD') < 0;
        }
    }

    private Encodings() {}

    static Charset of(Path file, TableChoices choices, Consumer<String> warnings) throws IOException {
        Optional<Charset> known = choices.answer(Question.ENCODING).map(Charset::forName);
        if (known.isEmpty()) {
            known = TextFile.unicodeOf(file);
        }
        if (known.isPresent()) {
            return known.get();
        }
        List<Word> words = foreignWords(file);
        Optional<Word> odd = words.stream()
                .filter(word -> UNLIKE_WESTERN.matcher(word.in(WESTERN)).find())
                .findFirst();
        if (odd.isPresent()) {
            Word broken = words.stream()
                    .filter(word -> !word.isValidIn(StandardCharsets.UTF_8))
                    .findFirst()
                    .orElse(odd.get());
            throw Doubt.raise(
                    Question.ENCODING,
                    "line " + broken.line()
                            + ": the text is not UTF-8, and the file does not say which code page it uses.",
                    readings(odd.get()));
        }
        Notices.of(warnings)
                .add(Notice.of(file.getFileName() + " is not UTF-8, so it was read as Windows-1252, which gives "
                                + Cells.quoteAll(words.stream()
                                        .limit(3)
                                        .map(word -> word.in(WESTERN))
                                        .toList())
                                + ".")
                        .withOption("If that is wrong, choose the encoding with --encoding."));
        return WESTERN;
    }

    private static List<Question.Answer> readings(Word word) {
        return Question.ENCODING.answers().stream()
                .filter(answer -> Charset.isSupported(answer.value()))
                .map(answer ->
                        new Question.Answer(answer.value(), Words.clip(word.in(Charset.forName(answer.value())), 24)))
                .filter(answer -> answer.label().indexOf('\uFFFD') < 0)
                .toList();
    }

    /** The first distinct cells with a byte outside ASCII. */
    private static List<Word> foreignWords(Path file) throws IOException {
        Map<String, Integer> words = new LinkedHashMap<>();
        int line = 1;
        StringBuilder word = new StringBuilder();
        boolean foreign = false;
        byte[] block = new byte[1 << 16];
        try (InputStream in = Files.newInputStream(file)) {
            for (int count = in.read(block); count > 0 && words.size() < MOST_WORDS; count = in.read(block)) {
                for (int i = 0; i < count; i++) {
                    int letter = block[i] & 0xFF;
                    if (letter == 0) {
                        throw new BadInputException("The file is not text. Save the table as CSV or XLSX.");
                    }
                    if (letter < ' '
                            || letter == ','
                            || letter == ';'
                            || letter == '"'
                            || word.length() > LONGEST_WORD) {
                        if (foreign) {
                            words.putIfAbsent(word.toString(), line);
                        }
                        line += letter == '\n' ? 1 : 0;
                        word.setLength(0);
                        foreign = false;
                    } else {
                        word.append((char) letter);
                        foreign |= letter > 0x7F;
                    }
                }
            }
        }
        if (foreign) {
            words.putIfAbsent(word.toString(), line);
        }
        return words.entrySet().stream()
                .map(each -> new Word(each.getKey(), each.getValue()))
                .toList();
    }
}
