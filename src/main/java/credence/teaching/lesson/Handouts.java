package credence.teaching.lesson;

import credence.chart.Heading;
import credence.chart.lesson.Dials;
import credence.chart.lesson.Formula;
import credence.chart.lesson.FormulaFigure;
import credence.chart.lesson.Lesson;
import credence.chart.lesson.Picture;
import credence.chart.lesson.Question;
import credence.io.Version;
import credence.io.WholeFile;
import credence.report.Booklet;
import credence.scenario.BadInputException;
import credence.scenario.Words;
import credence.study.Progress;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A worksheet and its answers, with a page a lesson and then, if wanted, the lessons' mathematics. Internal.
 *
 * @param seed chooses the problems' numbers. Whoever knows it can print the answers, so only they show it
 * @param lessons by their numbers, from 1
 */
public record Handouts(long seed, List<Integer> lessons, boolean withMathematics) {
    public static final String WORKSHEET = "worksheet.pdf";
    public static final String ANSWERS = "answers.pdf";

    private static final double PICTURE_HEIGHT = 190;
    private static final double FORMULA_HEIGHT = 40;
    private static final Pattern RANGE = Pattern.compile("(\\d{1,9})(?:\\s*[-–]\\s*(\\d{1,9}))?");

    /** @throws BadInputException if there is no lesson, or a number is none's */
    public Handouts {
        lessons = lessons.stream().map(Handouts::known).distinct().sorted().toList();
        if (lessons.isEmpty()) {
            throw new BadInputException("No lesson is chosen. Choose one or more.");
        }
    }

    /** With the mathematics. */
    public Handouts(long seed, List<Integer> lessons) {
        this(seed, lessons, true);
    }

    /** One that a student will not guess. */
    public static long freshSeed() {
        return ThreadLocalRandom.current().nextInt(100_000, 1_000_000);
    }

    /** The lessons that a list such as "1,3-5" names, or "all". */
    public static List<Integer> lessonsIn(String list) {
        if (list.strip().equalsIgnoreCase("all")) {
            return IntStream.rangeClosed(1, Lesson.all().size()).boxed().toList();
        }
        return Stream.of(list.split(",", -1))
                .flatMap(part -> range(part.strip()).boxed())
                .toList();
    }

    /** Writes both files or neither, so that a worksheet never lies beside another's answers. */
    public void write(Path folder, Progress progress) {
        Booklet worksheet = new Booklet();
        worksheet.title("Planning under uncertainty: worksheet");
        worksheet.paragraph("Name: " + "_".repeat(44) + " Date: " + "_".repeat(20));
        Booklet answers = new Booklet();
        answers.title("Planning under uncertainty: answers");
        String sheet = sheet();
        answers.paragraph("For the worksheet with sheet " + sheet + " in its footer. Keep the seed, " + seed
                + ", from the class: it prints these answers.");
        List<Lesson> all = Lesson.all();
        for (int number : lessons) {
            progress.checkCancelled();
            List<HandProblem> problems = Syllabus.problems(number - 1, seed);
            ask(worksheet, number, all.get(number - 1), problems);
            answer(answers, number, all.get(number - 1), problems);
        }
        if (withMathematics) {
            mathematics(worksheet, Syllabus::printed);
            mathematics(answers, lesson -> lesson.question().proof());
        }
        String footer = " · Credence " + Version.number() + " · sheet " + sheet;
        WholeFile.makeFolder(folder);
        WholeFile.writeAll(Map.of(
                folder.resolve(WORKSHEET), worksheet.content("Worksheet", "Worksheet" + footer, progress.silent()),
                folder.resolve(ANSWERS),
                        answers.content("Answers", "Answers" + footer + " · seed " + seed, progress.silent())));
    }

    /** Pairs a worksheet with its answers. It is a digest of the printed problems, and so tells a student nothing new. */
    private String sheet() {
        List<String> statements = lessons.stream()
                .flatMap(number -> Syllabus.problems(number - 1, seed).stream())
                .map(HandProblem::statement)
                .toList();
        return String.format(Locale.ROOT, "%04X", statements.hashCode() & 0xFFFF);
    }

    private static IntStream range(String text) {
        Matcher range = RANGE.matcher(text);
        if (!range.matches()) {
            throw new BadInputException(
                    "\"" + Words.clip(text, 30) + "\" is no lesson's number. List numbers or ranges, such as 1,3-5.");
        }
        int first = known(Integer.parseInt(range.group(1)));
        int last = range.group(2) == null ? first : known(Integer.parseInt(range.group(2)));
        return IntStream.rangeClosed(Math.min(first, last), Math.max(first, last));
    }

    private static int known(int number) {
        int last = Lesson.all().size();
        if (number < 1 || number > last) {
            throw new BadInputException("There is no lesson " + number + ". Use 1 to " + last + ".");
        }
        return number;
    }

    /** At the end, because a formula often answers its lesson's question. */
    private void mathematics(Booklet pages, Function<Lesson, Dials> setting) {
        pages.heading("The mathematics");
        pages.paragraph("The numbers in colour come from each lesson’s example.");
        for (int number : lessons) {
            Lesson lesson = Lesson.all().get(number - 1);
            Syllabus.cases(lesson, setting.apply(lesson)).forEach((name, dials) -> {
                List<Formula> formulas = lesson.draw(dials).mathematics();
                pages.figures(
                        List.of(new FormulaFigure(new Heading(number + ". " + lesson.title() + name, ""), formulas)),
                        FORMULA_HEIGHT * (formulas.size() + 1));
            });
        }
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
                .collect(Collectors.joining("; ", "Drawn with these settings. ", ".")));
        page.note(picture.reading());
    }

    private static String option(Question question, int place) {
        return "(" + (char) ('a' + place) + ") " + question.options().get(place);
    }
}
