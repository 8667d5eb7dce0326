package credence.io.records.hub;

import credence.io.TextFile;
import credence.io.records.Notice;
import credence.io.records.cells.Cells;
import credence.io.records.header.Headers;
import credence.scenario.BadInputException;
import credence.scenario.Numbers;
import credence.scenario.Words;
import credence.study.Progress;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The files of observations in a hub's {@code target-data}, the most trusted first. */
final class ObservationFiles {
    /**
     * @param name its path below {@code target-data}
     * @param snapshot the date in that path, or nothing for a file that is kept up to date
     */
    record Entry(Path file, String name, String snapshot, boolean namesTargets, Set<String> tasks) {}

    static final List<String> VALUE = List.of("oracle_value", "observation", "value");

    private static final List<String> STANDARD = List.of("oracle-output", "time-series");

    /** Not after an equals sign, where it is a column's value. */
    private static final Pattern DATE =
            Pattern.compile("(?<![=\\d])((?:19|20)\\d\\d)[-_]?([01]\\d)[-_]?([0-3]\\d)(?!\\d)");

    private final HubFolder hub;
    private final Progress progress;
    private final List<Entry> entries = new ArrayList<>();
    private final List<String> others = new ArrayList<>();
    private final List<BadInputException> broken = new ArrayList<>();

    ObservationFiles(HubFolder hub, Progress progress) throws IOException {
        this.hub = hub;
        this.progress = progress;
        for (Path file : HubFolder.files(hub.targetData())) {
            if (!HubFile.isTable(file)) {
                others.add(name(file));
                continue;
            }
            try (HubFile rows = open(file)) {
                if (rows.column(VALUE) >= 0 && rows.hasLocation() && (rows.dateColumn() >= 0 || rows.isByRound())) {
                    entries.add(entry(file, rows));
                } else {
                    others.add(name(file));
                }
            } catch (IOException failure) {
                broken.add(TextFile.unreadable(failure).within(name(file)));
            } catch (BadInputException bad) {
                broken.add(bad.within(name(file)));
            }
        }
        entries.sort(Comparator.comparing((Entry entry) -> !entry.snapshot().isEmpty())
                .thenComparing(ObservationFiles::standing)
                .thenComparing(entry -> entry.file().getNameCount()));
    }

    List<Entry> all() {
        return entries;
    }

    HubFile open(Path file) throws IOException {
        return new HubFile(file, hub.targetData(), hub.config(), progress);
    }

    /** A file that the user named, wherever it is. */
    Entry named(Path file) {
        try (HubFile rows = open(file)) {
            return entry(file, rows);
        } catch (IOException failure) {
            throw TextFile.unreadable(failure).within(name(file));
        } catch (BadInputException bad) {
            throw bad.within(name(file));
        }
    }

    /** @param needed whether no other file gave an observation, which makes a broken one an error */
    void warn(boolean needed, Consumer<String> warnings) {
        if (needed && !broken.isEmpty()) {
            throw broken.get(0).within("target-data");
        }
        broken.forEach(bad -> warnings.accept("Not read in target-data: " + bad.getMessage()));
        if (!others.isEmpty()) {
            warnings.accept("Not read in target-data, because only CSV or Parquet with a date, a location and a value"
                    + " is: " + Numbers.count(others.size(), "file") + " (" + Words.list(others) + ").");
        }
    }

    /** The versions of the file whose name shares most words with the target's; among equals, the standard one. */
    static List<Entry> likeliest(List<Entry> files, String target) {
        Map<String, List<Entry>> series = files.stream()
                .collect(Collectors.groupingBy(ObservationFiles::series, TreeMap::new, Collectors.toList()));
        List<String> words = Pattern.compile("[^\\p{L}]+")
                .splitAsStream(target.toLowerCase(Locale.ROOT))
                .filter(word -> word.length() > 2)
                .toList();
        ToLongFunction<String> shared =
                name -> words.stream().filter(name::contains).count();
        long most = series.keySet().stream().mapToLong(shared).max().orElse(0);
        List<List<Entry>> best = series.entrySet().stream()
                .filter(each -> shared.applyAsLong(each.getKey()) == most)
                .map(Map.Entry::getValue)
                .sorted(Comparator.comparing(each -> standing(each.get(0))))
                .toList();
        if (best.size() > 1 && standing(best.get(0).get(0)) == STANDARD.size()) {
            throw askForFile("The observations of " + Cells.quote(target) + " could be in any of " + names(files)
                            + ". Name the file.")
                    .refusal();
        }
        return best.get(0);
    }

    static String names(List<Entry> files) {
        return Words.list(files.stream().map(Entry::name).toList());
    }

    /** What is left of a file's name without its version and its format. */
    private static String series(Entry entry) {
        return standing(entry) < STANDARD.size()
                ? STANDARD.get(standing(entry))
                : Headers.key(DATE.matcher(String.valueOf(entry.file().getFileName()))
                        .replaceAll("")
                        .replaceAll("(?i)latest|\\.[a-z.]+$", ""));
    }

    /** Lower for the hubverse's own files, or folders of files, which win over others of the same version. */
    private static int standing(Entry entry) {
        return (int) STANDARD.stream()
                .takeWhile(stem -> !entry.name().startsWith(stem))
                .count();
    }

    private Entry entry(Path file, HubFile rows) {
        String snapshot = DATE.matcher(name(file))
                .results()
                .map(date -> date.group(1) + "-" + date.group(2) + "-" + date.group(3))
                .findFirst()
                .orElse("");
        return new Entry(
                file,
                name(file),
                snapshot,
                rows.targetColumn() >= 0,
                rows.tasks().keySet());
    }

    private String name(Path file) {
        return (file.startsWith(hub.targetData()) ? hub.targetData().relativize(file) : file).toString();
    }

    /** Words that ask for the file of observations, with the option that names it. */
    static Notice askForFile(String text) {
        return Notice.of(text).withOption("Use --observations FILE.");
    }
}
