package credence.cli;

import static org.assertj.core.api.Assertions.assertThat;

import credence.chart.lesson.Lesson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HandoutCommandTest {
    @TempDir
    private Path folder;

    @Test
    void eachLessonHasAPageAndOnlyTheAnswersGiveItAway() throws IOException {
        Path out = folder.resolve("new/handouts");
        assertThat(Invocation.of("handout", "-o", out.toString(), "--seed", "7").status())
                .isZero();

        List<String> worksheet = pages(out.resolve("worksheet.pdf"));
        List<String> answers = pages(out.resolve("answers.pdf"));
        assertThat(worksheet).hasSameSizeAs(Lesson.all()).hasSameSizeAs(answers);
        for (int page = 0; page < worksheet.size(); page++) {
            Lesson lesson = Lesson.all().get(page);
            String second = "Problem " + (page + 1) + ".2";
            assertThat(worksheet.get(page))
                    .contains(lesson.title(), lesson.question().prompt(), second, "seed 7")
                    .doesNotContain("Answer", lesson.question().explanation());
            assertThat(answers.get(page))
                    .contains(lesson.title(), lesson.question().explanation(), second, "seed 7");
        }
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
