package credence.cli;

import credence.io.records.Notice;
import credence.study.Progress;
import java.io.BufferedWriter;
import java.io.Console;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.text.WordUtils;

/** Where a command speaks: results on standard output; warnings, errors and progress on standard error. */
final class Terminal {
    private static final int BAR_WIDTH = 30;
    private static final int PROSE_WIDTH = 100;
    private static final int PATIENCE_SECONDS = 5;
    private static final long QUIET_NANOS = 500_000_000;

    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean interactive;
    private final List<String> warnings = new ArrayList<>();
    private final List<String> doubts = new ArrayList<>();
    private final CountDownLatch ended = new CountDownLatch(1);
    private boolean barShown;

    Terminal(PrintWriter out, PrintWriter err, boolean interactive) {
        this.out = out;
        this.err = err;
        this.interactive = interactive;
    }

    @SuppressWarnings("SystemConsoleNull") // On Java 17, null is how a pipe is told from a terminal.
    static Terminal system() {
        Console console = System.console();
        // Pipes get UTF-8 whatever the locale, so that JSON and names survive.
        Charset charset = console == null || console.charset().equals(StandardCharsets.US_ASCII)
                ? StandardCharsets.UTF_8
                : console.charset();
        return new Terminal(
                new PrintWriter(new BufferedWriter(new OutputStreamWriter(System.out, charset))),
                new PrintWriter(new OutputStreamWriter(System.err, charset), true),
                console != null || errorGoesToTerminal());
    }

    /** Java has no console once standard output is redirected, though progress could still be shown. Linux can tell. */
    private static boolean errorGoesToTerminal() {
        try {
            return Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString().matches("/dev/(pts/|tty).*");
        } catch (IOException | UnsupportedOperationException unknown) {
            return false;
        }
    }

    synchronized PrintWriter out() {
        clearBar();
        return out;
    }

    PrintWriter err() {
        return err;
    }

    /** Sentences on standard output, wrapped to a readable width. Each starts a line; an empty one leaves a line blank. */
    void say(String... paragraphs) {
        for (String paragraph : paragraphs) {
            out().println(WordUtils.wrap(paragraph, PROSE_WIDTH));
        }
    }

    void warn(String warning) {
        warn(Notice.of(warning));
    }

    synchronized void warn(Notice notice) {
        clearBar();
        warnings.add(notice.message());
        if (notice.isDoubt()) {
            doubts.add(notice.text());
        }
        err.println("Warning: " + notice.message());
    }

    synchronized void error(String message) {
        clearBar();
        err.println("Error: " + message);
    }

    synchronized List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** The warnings for a sheet, a report or the window: none on how a table was read, and no advice on options. */
    synchronized List<String> doubts() {
        return List.copyOf(doubts);
    }

    /** A progress bar, which appears on a terminal once the work has taken half a second. */
    Progress progress(String label) {
        if (!interactive) {
            return Progress.NONE;
        }
        AtomicLong due = new AtomicLong(System.nanoTime() + QUIET_NANOS);
        return (done, total) -> {
            if (System.nanoTime() - due.get() >= 0) {
                due.set(System.nanoTime() + QUIET_NANOS / 5);
                drawBar(label, (double) done / Math.max(1, total));
            }
        };
    }

    /**
     * Runs work that Ctrl+C should cut short and not abandon. The program then has a few seconds to give its answer.
     *
     * @param stop makes the work end with what it has
     */
    <T> T stoppable(Runnable stop, Supplier<T> work) {
        Thread hook = new Thread(() -> {
            stop.run();
            try {
                if (!ended.await(PATIENCE_SECONDS, TimeUnit.SECONDS)) {
                    error("Stopped before there was a plan.");
                }
            } catch (InterruptedException impatient) {
                Thread.currentThread().interrupt();
            }
        });
        Runtime.getRuntime().addShutdownHook(hook);
        try {
            return work.get();
        } finally {
            if (!hook.isAlive()) {
                Runtime.getRuntime().removeShutdownHook(hook);
            }
        }
    }

    /** Says that the command has written all that it will. */
    void end() {
        out().flush();
        ended.countDown();
    }

    /** Prints a table of text cells: the first column to the left, the others to the right. */
    void print(List<String> header, List<List<String>> rows) {
        List<List<String>> lines =
                Stream.concat(Stream.of(header), rows.stream()).toList();
        int[] widths = IntStream.range(0, header.size())
                .map(column -> lines.stream()
                        .mapToInt(line -> line.get(column).length())
                        .max()
                        .orElse(0))
                .toArray();
        for (List<String> line : lines) {
            StringBuilder text = new StringBuilder();
            for (int column = 0; column < widths.length; column++) {
                String padding = " ".repeat(widths[column] - line.get(column).length());
                text.append("  ").append(column == 0 ? line.get(column) + padding : padding + line.get(column));
            }
            out().println(text.toString().stripTrailing());
        }
    }

    private synchronized void drawBar(String label, double share) {
        int filled = (int) (BAR_WIDTH * Math.min(1, share));
        err.print("\r" + label + " [" + "#".repeat(filled) + " ".repeat(BAR_WIDTH - filled) + "] " + (int) (100 * share)
                + "%");
        err.flush();
        barShown = true;
    }

    private void clearBar() {
        if (barShown) {
            err.print("\r" + " ".repeat(78) + "\r");
            err.flush();
            barShown = false;
        }
    }
}
