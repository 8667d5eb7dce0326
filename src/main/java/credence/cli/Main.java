package credence.cli;

import credence.io.Failures;
import credence.scenario.BadInputException;
import picocli.CommandLine;

/** The launcher. It does not extend JavaFX's {@code Application}, so that commands start without a display. */
public final class Main {
    private static final int FAILED = 1;
    private static final int BAD_INPUT = 2;

    private Main() {}

    public static void main(String[] args) {
        Terminal terminal = Terminal.system();
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> failed(failure, terminal));
        System.exit(run(terminal, args));
    }

    /** Runs a command line and returns its exit status. */
    static int run(Terminal terminal, String... args) {
        OpenCommand command = new OpenCommand(terminal);
        try {
            // Reading the commands' annotations would hold up the window by a fifth of a second.
            if (args.length == 0) {
                command.openBaseline();
                return 0;
            }
            return new CommandLine(command)
                    .setOut(terminal.out())
                    .setErr(terminal.err())
                    .setExpandAtFiles(false)
                    .setParameterExceptionHandler((mistake, given) -> misused(mistake, terminal))
                    .setExecutionExceptionHandler((failure, line, parsed) -> failed(failure, terminal))
                    .execute(args);
        } catch (RuntimeException | Error failure) {
            return failed(failure, terminal);
        } finally {
            terminal.end();
        }
    }

    private static int misused(CommandLine.ParameterException mistake, Terminal terminal) {
        terminal.error(String.valueOf(mistake.getMessage()));
        CommandLine.UnmatchedArgumentException.printSuggestions(mistake, terminal.err());
        terminal.err()
                .println("See '" + mistake.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
        return BAD_INPUT;
    }

    private static int failed(Throwable failure, Terminal terminal) {
        terminal.error(Failures.explain(failure));
        return failure instanceof BadInputException || failure instanceof OutOfMemoryError ? BAD_INPUT : FAILED;
    }
}
