package credence.cli;

import static org.assertj.core.api.Assertions.assertThat;

import credence.chart.lesson.Lesson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HandoutCommandTest {
    @TempDir
    private Path folder;

    @Test
    void eachLessonHasAPageAndOnlyTheAnswersGiveItAway() throws IOException {
        Path out = folder.resolve("new/handouts");
        assertThat(Invocation.of("handout", "-o", out.toString(), "--seed", "70707")
                        .status())
                .isZero();

        List<String> worksheet = pages(out.resolve("worksheet.pdf"));
        List<String> answers = pages(out.resolve("answers.pdf"));
        int lessons = Lesson.all().size();
        String sheet = worksheet.get(0).replaceFirst(".*(sheet [0-9A-F]{4}).*", "$1");
        assertThat(worksheet).noneMatch(page -> page.contains("70707") || page.contains("seed"));
        for (int page = 0; page < lessons; page++) {
            Lesson lesson = Lesson.all().get(page);
            String second = "Problem " + (page + 1) + ".2";
            assertThat(worksheet.get(page))
                    .contains(lesson.title(), lesson.question().prompt(), second, sheet)
                    .doesNotContain("Answer", lesson.question().explanation());
            assertThat(answers.get(page))
                    .contains(lesson.title(), lesson.question().explanation(), second, sheet, "seed 70707");
            for (List<String> booklet : List.of(worksheet, answers)) {
                assertThat(String.join(" ", booklet.subList(lessons, booklet.size())))
                        .startsWith("The mathematics")
                        .contains(lesson.title(), "Objective");
            }
        }
    }

    @Test
    void chosenLessonsKeepTheirNumbersAndTheirProblems() throws IOException {
        Invocation.of("handout", "-o", folder.resolve("some").toString(), "--seed", "3", "--lessons", "9, 3-4,3");
        Invocation.of("handout", "-o", folder.resolve("one").toString(), "--seed", "3", "--lessons", "9");

        List<String> some = pages(folder.resolve("some/worksheet.pdf"));
        assertThat(some.get(3)).startsWith("The mathematics").doesNotContain("Fusing");
        assertThat(some.subList(0, 3))
                .map(page -> page.replaceFirst(".*Problem (\\d+)\\.2.*", "$1"))
                .containsExactly("3", "4", "9");
        assertThat(pages(folder.resolve("one/worksheet.pdf")).get(0))
                .contains(some.get(2).replaceFirst(".*(Problem 9.1.*)Worksheet ·.*", "$1"));
    }

    @Test
    void withNoSeedAStudentCannotPrintTheSameAnswers() {
        assertThat(Stream.generate(() -> Invocation.of("handout", "-o", folder.toString(), "--lessons", "1")
                                .out())
                        .limit(3)
                        .distinct())
                .hasSizeGreaterThan(1)
                .allMatch(said -> said.contains("with seed "));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "12|Use 1 to 11",
                "0-3|no lesson 0",
                "1-999999999|Use 1 to 11",
                "dual|such as 1,3-5",
                "1,,2|such as 1,3-5"
            })
    void aListOfOtherLessonsIsRefused(String list, String remedy) {
        Invocation run = Invocation.of("handout", "-o", folder.toString(), "--lessons", list);

        assertThat(run.status()).isNotZero();
        assertThat(run.err()).contains(remedy);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aFileInPlaceOfTheFolderIsNamedAndKept() throws IOException {
        Path file = Files.writeString(folder.resolve("notes"), "mine");
        Invocation run = Invocation.of("handout", "-o", file.toString());

        assertThat(run.status()).isNotZero();
        assertThat(run.err()).contains("notes");
        assertThat(file).hasContent("mine");
    }

    private static List<String> pages(Path file) throws IOException {
        List<String> pages = new ArrayList<>();
        try (PDDocument pdf = Loader.loadPDF(file.toFile())) {
            for (int page = 1; page <= pdf.getNumberOfPages(); page++) {
                PDFTextStripper reader = new PDFTextStripper();
                reader.setStartPage(page);
                reader.setEndPage(page);
                pages.add(reader.getText(pdf).replaceAll("\\s+", " "));
            }
        }
        return pages;
    }
}
