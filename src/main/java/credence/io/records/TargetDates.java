package credence.io.records;

import credence.io.TextFile;
import credence.scenario.Numbers;
import credence.scenario.Words;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Settles the date that each of a hub's forecasts is for. */
final class TargetDates {
    private record Cell(String source, String code, LocalDate date) {}

    private TargetDates() {}

    /** For hubs that give no target date: the reference date plus the horizon, in the time unit of the hub's tasks. */
    static List<Submission> fill(List<Submission> given, Path hub, String horizon, Consumer<String> warnings)
            throws IOException {
        Path tasks = hub.resolve("hub-config").resolve("tasks.json");
        if (given.stream().anyMatch(each -> each.date() != null)
                || !horizon.matches("-?\\d{1,4}")
                || !Files.isRegularFile(tasks)) {
            return given;
        }
        TextFile.checkSize(tasks);
        List<String> units = Pattern.compile("\"time_unit\"\\s*:\\s*\"(day|week|month)\"")
                .matcher(Files.readString(tasks, StandardCharsets.ISO_8859_1))
                .results()
                .map(found -> found.group(1))
                .distinct()
                .toList();
        if (units.size() != 1) {
            return given;
        }
        int steps = Integer.parseInt(horizon);
        ChronoUnit unit = ChronoUnit.valueOf(units.get(0).toUpperCase(Locale.ROOT) + "S");
        warnings.accept("The forecasts give no target date, so it was taken as the reference date plus "
                + Numbers.count(steps, units.get(0)) + ".");
        return given.stream()
                .map(each -> new Submission(
                        each.file(),
                        each.source(),
                        each.code(),
                        each.reference(),
                        each.reference() == null ? null : each.reference().plus(steps, unit),
                        each.forecast()))
                .toList();
    }

    /**
     * The wanted forecasts whose date is the one that most models give for their reference date, at most one for a
     * source, location and date. The hub's usual lead breaks ties.
     */
    static List<Submission> agreed(List<Submission> all, Predicate<Submission> wanted, Consumer<String> warnings) {
        List<Submission> dated =
                all.stream().filter(each -> each.date() != null).toList();
        long usual = usualLead(dated);
        Map<Optional<LocalDate>, Long> leads = new HashMap<>();
        dated.stream()
                .collect(Collectors.groupingBy(each -> Optional.ofNullable(each.reference())))
                .forEach((reference, round) -> leads.put(reference, commonestLead(round, Submission::source, usual)));
        Map<Boolean, List<Submission>> byAgreement = all.stream()
                .filter(wanted)
                .collect(Collectors.partitioningBy(each -> each.date() != null
                        && Objects.equals(leads.get(Optional.ofNullable(each.reference())), lead(each))));
        skipped(
                byAgreement.getOrDefault(false, List.of()),
                "whose target date is missing or disagrees with the rest of the hub for that reference date and horizon",
                warnings);
        Map<Cell, Submission> kept = new LinkedHashMap<>();
        List<Submission> repeats = new ArrayList<>();
        byAgreement.getOrDefault(true, List.of()).stream()
                .sorted(Comparator.comparing((Submission each) -> lead(each) != usual)
                        .thenComparing(TargetDates::lead))
                .forEach(each -> {
                    Submission first = kept.putIfAbsent(
                            new Cell(each.source(), each.code(), Objects.requireNonNull(each.date())), each);
                    if (first != null && !first.forecast().equals(each.forecast())) {
                        repeats.add(each);
                    }
                });
        skipped(repeats, "for a date and location that the model forecasts in another file too", warnings);
        return List.copyOf(kept.values());
    }

    /** The days from reference date to target date that most files give. */
    static long usualLead(List<Submission> dated) {
        return commonestLead(dated, Submission::file, 0);
    }

    private static long commonestLead(List<Submission> dated, Function<Submission, Object> voter, long favourite) {
        Map<Long, Set<Object>> votes = dated.stream()
                .collect(Collectors.groupingBy(
                        TargetDates::lead, TreeMap::new, Collectors.mapping(voter, Collectors.toSet())));
        return votes.entrySet().stream()
                .max(Comparator.comparing((Map.Entry<Long, Set<Object>> vote) ->
                                vote.getValue().size())
                        .thenComparing(vote -> vote.getKey() == favourite))
                .map(Map.Entry::getKey)
                .orElse(favourite);
    }

    private static long lead(Submission each) {
        return each.reference() == null || each.date() == null
                ? 0
                : ChronoUnit.DAYS.between(each.reference(), each.date());
    }

    private static void skipped(List<Submission> skipped, String why, Consumer<String> warnings) {
        if (!skipped.isEmpty()) {
            warnings.accept("Skipped " + Numbers.count(skipped.size(), "forecast") + " " + why + ", in "
                    + Words.list(skipped.stream()
                            .map(Submission::fileName)
                            .distinct()
                            .toList()) + ".");
        }
    }
}
