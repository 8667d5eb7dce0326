package credence.io.records;

import credence.io.TextFile;
import credence.io.records.cells.Cells;
import credence.io.records.header.Headers;
import credence.scenario.BadInputException;
import credence.scenario.Numbers;
import credence.scenario.Words;
import credence.study.Progress;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** A hub's observations of one target. Where there are several versions of one, the newest counts. */
final class Observations {
    private record Key(String code, LocalDate date) {}

    /** @param version the as_of date, or nothing */
    private record Seen(double value, String version, Path file, int line) {}

    private static final String[] DATE = {"target_end_date", "date", "truth_date"};
    private static final String[] VALUE = {"oracle_value", "observation", "value"};

    /** The oracle output's other rows hold 0 or 1 for a category, and no amount. */
    private static final Set<String> AMOUNTS = Set.of("quantile", "mean", "median", "sample");

    private static final List<String> STANDARD = List.of("oracle-output", "time-series");
    private static final Pattern VERSION = Pattern.compile("\\d{4}-\\d{2}-\\d{2}|latest");

    private final Path folder;
    private final HubChoices choices;
    private final String target;
    private final Progress progress;
    private final Map<Key, Seen> seen = new HashMap<>();
    private final Map<Key, String> disputes = new HashMap<>();
    private final Set<String> targetNames = new TreeSet<>();

    /** @param choices with a target and a horizon */
    Observations(Path hub, HubChoices choices, Progress progress, Consumer<String> warnings) throws IOException {
        this.folder = hub.resolve("target-data");
        this.choices = choices;
        this.target = Objects.requireNonNull(choices.target());
        this.progress = progress;
        Path given = choices.observations();
        if (given != null) {
            read(given);
            HubScan.warnOfLookalikes(target, targetNames, "observations", warnings);
            return;
        }
        List<Path> untargeted = new ArrayList<>();
        List<String> unread = new ArrayList<>();
        for (Path file : HubFile.list(folder).stream()
                .sorted(Comparator.comparing(this::standing).thenComparing(Path::getNameCount))
                .toList()) {
            Optional<Boolean> targeted = namesTargets(file);
            if (targeted.isEmpty()) {
                unread.add(name(file));
            } else if (targeted.get()) {
                read(file);
            } else {
                untargeted.add(file);
            }
        }
        if (seen.isEmpty() && !untargeted.isEmpty()) {
            List<Path> files = likeliest(untargeted);
            files.forEach(this::read);
            warnings.accept("The observations come from "
                    + Words.list(files.stream().map(this::name).toList())
                    + ", with no target column. If they are of another target, name the right file (--observations).");
        }
        HubScan.warnOfLookalikes(target, targetNames, "observations", warnings);
        if (!unread.isEmpty()) {
            warnings.accept("Not read in target-data, because only CSV with a date, a location and a value is: "
                    + Numbers.count(unread.size(), "file") + " (" + String.join(", ", unread) + ").");
        }
    }

    /** The observation, or NaN if there is none. */
    double of(String code, LocalDate date) {
        Key key = new Key(code, date);
        if (disputes.containsKey(key)) {
            throw new BadInputException(disputes.get(key));
        }
        Seen found = seen.get(key);
        return found == null ? Double.NaN : found.value();
    }

    /** Whether a file of observations has a target column; empty for any other file. */
    private Optional<Boolean> namesTargets(Path file) {
        if (!HubFile.isCsv(file)) {
            return Optional.empty();
        }
        try (HubFile rows = new HubFile(file, folder, progress)) {
            return rows.column(DATE) < 0 || rows.column(VALUE) < 0 || rows.column("location") < 0
                    ? Optional.empty()
                    : Optional.of(rows.column("target") >= 0);
        } catch (IOException | BadInputException unreadable) {
            return Optional.empty();
        }
    }

    /** Lower for the hubverse's own files, or folders of files, which win over others of the same version. */
    private int standing(Path file) {
        return (int) STANDARD.stream()
                .takeWhile(stem -> !name(file).startsWith(stem))
                .count();
    }

    /** The versions of the file whose name shares most words with the target's; among equals, the standard one. */
    private List<Path> likeliest(List<Path> files) {
        Map<String, List<Path>> series = files.stream()
                .collect(Collectors.groupingBy(
                        file -> standing(file) < STANDARD.size()
                                ? STANDARD.get(standing(file))
                                : Headers.key(VERSION.matcher(String.valueOf(file.getFileName()))
                                        .replaceAll("")),
                        TreeMap::new,
                        Collectors.toList()));
        List<String> words = Pattern.compile("[^\\p{L}]+")
                .splitAsStream(target.toLowerCase(Locale.ROOT))
                .filter(word -> word.length() > 2)
                .toList();
        ToLongFunction<String> shared =
                name -> words.stream().filter(name::contains).count();
        long most = series.keySet().stream().mapToLong(shared).max().orElse(0);
        List<List<Path>> best = series.entrySet().stream()
                .filter(each -> shared.applyAsLong(each.getKey()) == most)
                .map(Map.Entry::getValue)
                .sorted(Comparator.comparing(each -> standing(each.get(0))))
                .toList();
        if (best.size() > 1 && standing(best.get(0).get(0)) == STANDARD.size()) {
            throw new BadInputException("The observations of " + Cells.quote(target) + " could be in any of "
                    + Words.list(files.stream().map(this::name).toList()) + ". Name the file (--observations).");
        }
        return best.get(0);
    }

    private void read(Path file) {
        try (HubFile rows = new HubFile(file, folder, progress)) {
            int date = rows.require(DATE);
            int value = rows.require(VALUE);
            int location = rows.require("location");
            int targets = rows.column("target");
            int type = rows.column("output_type");
            int asOf = rows.column("as_of");
            String fileVersion = VERSION.matcher(name(file))
                    .results()
                    .map(MatchResult::group)
                    .findFirst()
                    .orElse("");
            while (rows.next()) {
                targetNames.add(rows.text(targets));
                boolean amount = AMOUNTS.contains(rows.text(type)) || Cells.isMissing(rows.text(type));
                LocalDate day =
                        amount && (targets < 0 || rows.text(targets).equals(target)) && rows.passes(choices.filters())
                                ? rows.date(date)
                                : null;
                if (day != null) {
                    put(
                            new Key(HubFile.code(rows.text(location)), day),
                            new Seen(
                                    rows.number(value),
                                    Objects.toString(rows.date(asOf), fileVersion),
                                    file,
                                    rows.line()));
                }
            }
        } catch (IOException failure) {
            throw TextFile.unreadable(failure).within(name(file));
        } catch (BadInputException bad) {
            throw new BadInputException(
                    name(file) + ": " + bad.getMessage() + " Correct it, or name another file (--observations).", bad);
        }
    }

    private void put(Key key, Seen next) {
        Seen earlier = seen.get(key);
        boolean sameFile = earlier != null && earlier.file().equals(next.file());
        int newer = earlier == null
                ? 1
                : !sameFile && earlier.version().isEmpty() ? 0 : next.version().compareTo(earlier.version());
        if (earlier == null || newer > 0 || (newer == 0 && Double.isNaN(earlier.value()))) {
            seen.put(key, next);
            disputes.remove(key);
        } else if (newer == 0 && sameFile && !Double.isNaN(next.value()) && next.value() != earlier.value()) {
            disputes.putIfAbsent(
                    key,
                    name(next.file()) + ": lines " + earlier.line() + " and " + next.line()
                            + " disagree on the observation for " + Cells.quote(key.code()) + " on " + key.date() + ": "
                            + Numbers.exact(earlier.value()) + " against " + Numbers.exact(next.value())
                            + ". Correct one, or keep one value of the column that tells them apart (--where COLUMN=VALUE).");
        }
    }

    private String name(Path file) {
        return (file.startsWith(folder) ? folder.relativize(file) : file).toString();
    }
}
