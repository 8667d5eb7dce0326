package credence.io.records.hub;

import credence.io.records.HubDecision;
import credence.io.records.Notice;
import credence.io.records.Notices;
import credence.io.records.Question.Answer;
import credence.scenario.Limits;
import credence.scenario.Numbers;
import credence.scenario.Words;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Settles the date that each of a hub's forecasts is for, and the delay that follows from it. */
final class TargetDates {
    private record Cell(String source, String code, LocalDate date) {}

    private static final String UNIT = "time-unit";
    private static final String DATES = "dates";
    private static final String OBSERVED = "observed";
    private static final String EXACT = "exact";

    private final OptionalInt steps;
    private final Decisions decisions;
    private final Consumer<String> warnings;

    TargetDates(String horizon, Decisions decisions, Consumer<String> warnings) {
        this.steps = horizon.matches("-?\\d{1,4}") ? OptionalInt.of(Integer.parseInt(horizon)) : OptionalInt.empty();
        this.decisions = decisions;
        this.warnings = warnings;
    }

    /**
     * For hubs that give no target date: the reference date plus the horizon. A round that starts on a Sunday may mean
     * the week that ends on a Saturday, so the date is moved to the day that the observations have.
     *
     * @param stated the unit that the hub states; without one, the observations' spacing tells
     */
    List<Submission> fill(List<Submission> given, Optional<HorizonUnit> stated, Set<LocalDate> observed) {
        if (steps.isEmpty() || given.isEmpty() || given.stream().anyMatch(each -> each.date() != null)) {
            return given;
        }
        HorizonUnit unit = unit(stated.or(() -> HorizonUnit.ofGap(usualGap(observed))));
        UnaryOperator<LocalDate> exact = reference -> unit.after(reference, steps.getAsInt());
        Function<LocalDate, LocalDate> aligned = exact.andThen(unit.alignedTo(observed));
        Optional<LocalDate> moved = given.stream()
                .map(Submission::reference)
                .filter(reference ->
                        reference != null && !aligned.apply(reference).equals(exact.apply(reference)))
                .findFirst();
        boolean align = moved.isPresent()
                && OBSERVED.equals(decisions.take(
                        DATES,
                        "Target dates",
                        OBSERVED,
                        List.of(
                                new Answer(OBSERVED, "On the observations’ day"),
                                new Answer(EXACT, "Exactly as counted"))));
        String counted = "The forecasts give no target date, so it was taken as the reference date plus "
                + Numbers.count(steps.getAsInt(), unit.id())
                + (stated.isEmpty() && decisions.given(UNIT).isEmpty() ? ", the unit that parts the observations" : "")
                + ".";
        Notices.of(warnings)
                .add(
                        align
                                ? Decisions.offer(
                                        counted + " It was then moved to the observations' day, as from "
                                                + exact.apply(moved.get()) + " to " + aligned.apply(moved.get())
                                                + ", which can be turned off.",
                                        DATES,
                                        EXACT)
                                : Notice.of(counted));
        return given.stream()
                .map(each ->
                        each.reference() == null ? each : each.on((align ? aligned : exact).apply(each.reference())))
                .toList();
    }

    /**
     * The wanted forecasts whose date is the one that most models give for their reference date, at most one for a
     * source, location and date. The hub's usual lead breaks ties.
     */
    List<Submission> agreed(List<Submission> all, Predicate<Submission> wanted) {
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
                        && Objects.equals(leads.get(Optional.ofNullable(each.reference())), each.lead())));
        skipped(
                byAgreement.getOrDefault(false, List.of()),
                "whose target date is missing or disagrees with the rest of the hub for that reference date and horizon");
        Map<Cell, Submission> kept = new LinkedHashMap<>();
        List<Submission> repeats = new ArrayList<>();
        byAgreement.getOrDefault(true, List.of()).stream()
                .sorted(Comparator.comparing((Submission each) -> each.lead() != usual)
                        .thenComparing(Submission::lead)
                        .thenComparing(Submission::basis))
                .forEach(each -> {
                    Submission first = kept.putIfAbsent(
                            new Cell(each.source(), each.code(), Objects.requireNonNull(each.date())), each);
                    if (first != null && !first.forecast().equals(each.forecast())) {
                        repeats.add(each);
                    }
                });
        skipped(repeats, "for a date and location that the model forecasts in another file too");
        return List.copyOf(kept.values());
    }

    /**
     * How many events pass before an outcome can be learned from. An outcome is taken as known from one event after its
     * date, so this is the lead in events, rounded up. Without reference dates it is the horizon.
     */
    int delay(List<Submission> kept) {
        long gap = usualGap(
                kept.stream().map(each -> Objects.requireNonNull(each.date())).toList());
        // Months differ in length, and a lead of 31 days is not more than one of them.
        double events = (double) usualLead(kept) / (gap > 0 ? gap : 7) - (gap >= 28 ? 0.15 : 0);
        int usual = (int) Math.max(
                0,
                Math.min(
                        Limits.EVENTS,
                        kept.stream().allMatch(each -> each.reference() == null)
                                ? steps.orElse(0)
                                : Math.ceil(events)));
        List<Answer> options = IntStream.concat(IntStream.rangeClosed(0, 8), IntStream.of(usual))
                .distinct()
                .mapToObj(delay -> new Answer(Integer.toString(delay), Numbers.count(delay, "event")))
                .toList();
        return Integer.parseInt(decisions.take(HubDecision.DELAY, "Outcome delay", Integer.toString(usual), options));
    }

    /** The value that comes most often; among equals the favourite, or else the least. */
    static long commonest(Stream<Long> values, long favourite) {
        return values
                .collect(Collectors.groupingBy(value -> value, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .max(Map.Entry.<Long, Long>comparingByValue().thenComparing(vote -> vote.getKey() == favourite))
                .map(Map.Entry::getKey)
                .orElse(favourite);
    }

    private HorizonUnit unit(Optional<HorizonUnit> usual) {
        String taken = decisions.take(
                UNIT,
                "Horizons count",
                usual.or(() -> Optional.of(HorizonUnit.DAY).filter(any -> steps.getAsInt() == 0))
                        .map(HorizonUnit::id)
                        .orElse(""),
                Stream.of(HorizonUnit.values())
                        .map(each -> new Answer(each.id(), each.id() + "s"))
                        .toList());
        return HorizonUnit.named(taken)
                .orElseThrow(() -> Decisions.offer(
                                "The forecasts give no target date, and hub-config does not say what their horizons count."
                                        + " Choose day, week or month.",
                                UNIT,
                                "week")
                        .refusal());
    }

    /** The days between most neighbouring dates, or 0 for a single date. */
    private static long usualGap(Collection<LocalDate> dates) {
        long[] days = dates.stream()
                .mapToLong(LocalDate::toEpochDay)
                .distinct()
                .sorted()
                .toArray();
        return commonest(IntStream.range(1, days.length).mapToObj(place -> days[place] - days[place - 1]), 0);
    }

    /** The days from reference date to target date that most files give. */
    private static long usualLead(List<Submission> dated) {
        return commonestLead(dated, Submission::file, 0);
    }

    private static long commonestLead(List<Submission> dated, Function<Submission, Object> voter, long favourite) {
        return commonest(
                dated.stream()
                        .map(each -> Map.entry(voter.apply(each), each.lead()))
                        .distinct()
                        .map(Map.Entry::getValue),
                favourite);
    }

    private void skipped(List<Submission> skipped, String why) {
        if (!skipped.isEmpty()) {
            warnings.accept("Skipped " + Numbers.count(skipped.size(), "forecast") + " " + why + ", in "
                    + Words.list(skipped.stream()
                            .map(Submission::fileName)
                            .distinct()
                            .toList()) + ".");
        }
    }
}
