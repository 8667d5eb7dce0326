package credence.teaching.lesson;

import credence.chart.lesson.Dials;
import credence.chart.lesson.Lesson;
import credence.chart.lesson.Picture;
import credence.chart.lesson.Question;
import credence.io.Version;
import credence.io.WholeFile;
import credence.report.Booklet;
import credence.study.Progress;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A worksheet and its answers, with a page a lesson. Internal.
 *
 * @param seed chooses the problems' numbers
 */
public record Handouts(long seed) {
    public static final String WORKSHEET = "worksheet.pdf";
    public static final String ANSWERS = "answers.pdf";

    private static final double PICTURE_HEIGHT = 190;

    /** Writes both files or neither, so that a worksheet never lies beside another's answers. */
    public void write(Path folder, Progress progress) {
        Booklet worksheet = new Booklet();
        worksheet.title("Planning under uncertainty: worksheet");
        worksheet.paragraph("Name: " + "_".repeat(44) + " Date: " + "_".repeat(20));
        Booklet answers = new Booklet();
        answers.title("Planning under uncertainty: answers");
        answers.paragraph("For the worksheet with seed " + seed
                + " in its footer. Each picture shows the lesson at the setting that answers its question.");
        List<Lesson> lessons = Lesson.all();
        for (int place = 0; place < lessons.size(); place++) {
            progress.checkCancelled();
            List<HandProblem> problems = Syllabus.problems(place, seed);
            ask(worksheet, place + 1, lessons.get(place), problems);
            answer(answers, place + 1, lessons.get(place), problems);
        }
        String footer = " · Credence " + Version.number() + " · seed " + seed;
        WholeFile.makeFolder(folder);
        WholeFile.writeAll(Map.of(
                folder.resolve(WORKSHEET), worksheet.content("Worksheet", "Worksheet" + footer, progress.silent()),
                folder.resolve(ANSWERS), answers.content("Answers", "Answers" + footer, progress.silent())));
    }

    private static void ask(Booklet page, int number, Lesson lesson, List<HandProblem> problems) {
        page.heading(number + ". " + lesson.title());
        page.paragraph(lesson.introduction());
        picture(page, lesson, Syllabus.printed(lesson));
        Question question = lesson.question();
        page.subheading("Predict");
        page.paragraph(question.prompt());
        IntStream.range(0, question.options().size()).forEach(option -> page.paragraph(option(question, option)));
        for (int place = 0; place < problems.size(); place++) {
            page.subheading("Problem " + number + "." + (place + 1));
            page.paragraph(problems.get(place).statement());
            page.roomToWrite();
        }
        page.endPage();
    }

    private static void answer(Booklet page, int number, Lesson lesson, List<HandProblem> problems) {
        Question question = lesson.question();
        page.heading(number + ". " + lesson.title());
        page.paragraph(question.prompt());
        page.subheading("Answer: " + option(question, question.correct()));
        page.paragraph(question.explanation());
        picture(page, lesson, question.proof());
        for (int place = 0; place < problems.size(); place++) {
            HandProblem problem = problems.get(place);
            page.subheading("Problem " + number + "." + (place + 1));
            page.paragraph(problem.statement());
            problem.working().forEach(page::bullet);
            page.subheading("Answer: " + problem.answer());
        }
        page.endPage();
    }

    /** Paper has no controls, so their settings are written out. */
    private static void picture(Booklet page, Lesson lesson, Dials dials) {
        Picture picture = lesson.draw(dials);
        page.figures(picture.figures(), PICTURE_HEIGHT);
        page.note(lesson.dials().stream()
                .map(dial -> dial.label() + ": " + dial.format().apply(dials.get(dial)))
                .collect(Collectors.joining(" · ")));
        page.note(picture.reading());
    }

    private static String option(Question question, int place) {
        return "(" + (char) ('a' + place) + ") " + question.options().get(place);
    }
}
