package credence.cli;

import credence.scenario.BadInputException;
import credence.scenario.Records;
import java.nio.file.Path;

/** The options that settle what a records table leaves in doubt. */
@picocli.CommandLine.Command
final class TableOptions {
    @SuppressWarnings("DoNotCallSuggester")
    Records read(Path file, Terminal terminal) {
        throw new BadInputException(file + ": this version reads scenario files only.");
    }
}
