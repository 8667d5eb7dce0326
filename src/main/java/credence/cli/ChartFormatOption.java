package credence.cli;

import credence.chart.export.ChartFormat;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code --chart-format}, for a command that has {@code --out}. */
final class ChartFormatOption {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec command;

    private @Nullable ChartFormat format;

    @Option(
            names = "--chart-format",
            paramLabel = "png|svg|pdf",
            description = "The charts' format, with --out. The default is png.")
    void set(String name) {
        format = ChartFormat.PICTURES.stream()
                .filter(known -> known.ending().equalsIgnoreCase(name))
                .findFirst()
                .orElseThrow(() -> new ParameterException(
                        command.commandLine(), "--chart-format is \"" + name + "\". Use png, svg or pdf."));
    }

    ChartFormat get() {
        return format == null ? ChartFormat.PNG : format;
    }

    /** For a command line without {@code --out}. */
    void warnIfGiven(Terminal terminal) {
        if (format != null) {
            terminal.warn("--chart-format has no effect without --out.");
        }
    }
}
