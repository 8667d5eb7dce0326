package credence.cli;

import credence.study.Result;

/** The options that write a run's charts and tables. */
@picocli.CommandLine.Command
final class OutputOptions {
    void write(Result result, Terminal terminal) {}
}
