package credence.io.records;

import credence.io.records.hub.HubFolder;
import credence.io.records.hub.HubReader;
import credence.scenario.Records;
import credence.study.Progress;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** Forecast hubs in the hubverse layout: {@code model-output/MODEL/}, {@code target-data/} and {@code hub-config/}. */
public final class Hub {
    /** @param delay the delay that plans on these records need, so that none learns from an outcome not yet known */
    public record Imported(Records records, int delay) {}

    private Hub() {}

    /** The targets that have forecasts of an amount: quantiles, samples, a median or a mean. */
    public static List<HubTarget> targets(Path folder, Progress progress) {
        return RecordsFile.reading(folder, () -> HubReader.targets(folder, progress));
    }

    /** Joins the chosen forecasts to their observations. Errors start with the folder's name. */
    public static Imported read(Path folder, HubChoices given, Progress progress, Consumer<String> warnings) {
        return read(folder, given, progress, warnings, decision -> {});
    }

    /** @param decisions hears each decision as it is made, and so hears those before an error too */
    public static Imported read(
            Path folder,
            HubChoices given,
            Progress progress,
            Consumer<String> warnings,
            Consumer<HubDecision> decisions) {
        return RecordsFile.reading(folder, () -> new HubReader(folder, given, progress, warnings, decisions).read());
    }

    /** Whether writing a file would change the hub or the named observations, by whatever links they are reached. */
    public static boolean holds(Path folder, HubChoices choices, Path file) {
        return RecordsFile.reading(folder, () -> HubFolder.holds(folder, choices.observations(), file));
    }
}
