package credence.scenario.ledger;

import credence.forecast.Event;
import credence.forecast.Forecast;
import credence.scenario.ForecastText;
import credence.scenario.Input;
import credence.scenario.Numbers;
import credence.time.Dates;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Names one value of an event's record. With a record taken apart into such values, adding a table, joining two
 * writers' work and tracing corrections are all comparisons of maps.
 *
 * @param place a region or a depot, or empty
 * @param detail a forecast's source, a report's date, or an item's name
 */
public record Fact(Kind kind, String place, String detail) {
    /** The kinds of value. From the supply on, they are an item's. */
    public enum Kind {
        NAME("name"),
        FORECAST("forecast"),
        OUTCOME("real demand"),
        REPORT("report"),
        SUPPLY("budget"),
        COUNTED("stocktake"),
        DELIVERED("delivery"),
        FIXED("fixed amount"),
        SENT("sent amount"),
        DISPATCH("issued plan");

        private final String noun;

        Kind(String noun) {
            this.noun = noun;
        }

        public String noun() {
            return noun;
        }
    }

    static final Fact NAME = new Fact(Kind.NAME, "", "");

    /** Such as "forecast by Drone". */
    public String what() {
        return switch (kind) {
            case FORECAST -> kind.noun + " by " + detail;
            case REPORT ->
                kind.noun + (detail.isEmpty() ? " with no date" : " of " + Dates.name(LocalDateTime.parse(detail)));
            default -> kind.noun + (detail.isEmpty() ? "" : " of " + detail);
        };
    }

    /** A value in words; empty for none. */
    public static String show(@Nullable Object value) {
        if (value instanceof Forecast forecast) {
            return ForecastText.exact(forecast);
        }
        if (value instanceof Supply supply) {
            return supply.isStock() ? "stock on hand" : Input.BUDGET.domain().show(supply.budget());
        }
        return value instanceof Double number ? Numbers.exact(number) : Objects.toString(value, "");
    }

    /** A changed value in words, which differ from the old one's even where only a forecast's tails do. */
    public static String showChanged(@Nullable Object old, @Nullable Object fresh) {
        return show(fresh)
                + (fresh instanceof Forecast && show(old).equals(show(fresh)) ? " with other quantiles" : "");
    }

    /** Whether two values say the same. Using a forecast as stated is a choice, and no other forecast. */
    public static boolean same(@Nullable Object one, @Nullable Object other) {
        return (one instanceof Forecast first && other instanceof Forecast second)
                ? first.asStated(false).equals(second.asStated(false))
                : Objects.equals(one, other);
    }

    /** A record's values, region by region. */
    public static Map<Fact, Object> of(EventRecord record, List<String> regions, List<String> sources) {
        Map<Fact, @Nullable Object> all = new LinkedHashMap<>();

        all.put(NAME, record.name());
        for (int region = 0; region < regions.size(); region++) {
            String place = regions.get(region);
            for (int source = 0; source < sources.size(); source++) {
                all.put(
                        new Fact(Kind.FORECAST, place, sources.get(source)),
                        record.event().forecast(region, source));
            }
            all.put(new Fact(Kind.OUTCOME, place, ""), record.event().actual(region));
            for (Reports.Version version : record.reports().versions()) {
                all.put(report(place, version.asOf()), version.demand().in(region));
            }
        }
        new TreeMap<>(record.items()).forEach((name, item) -> {
            for (int region = 0; region < regions.size(); region++) {
                all.put(
                        new Fact(Kind.FIXED, regions.get(region), name),
                        item.fixed().in(region));
                all.put(
                        new Fact(Kind.SENT, regions.get(region), name),
                        item.entered().in(region));
            }
            new TreeMap<>(item.counted())
                    .forEach((place, units) -> all.put(new Fact(Kind.COUNTED, place, name), units));
            new TreeMap<>(item.delivered())
                    .forEach((place, units) -> all.put(new Fact(Kind.DELIVERED, place, name), units));
            all.put(new Fact(Kind.SUPPLY, "", name), item.supply());
            all.put(new Fact(Kind.DISPATCH, "", name), item.dispatch());
        });
        Map<Fact, Object> known = new LinkedHashMap<>();
        all.forEach((fact, value) -> {
            if (value != null && !value.equals(Double.NaN)) {
                known.put(fact, value);
            }
        });
        return known;
    }

    public static Fact report(String place, LocalDateTime asOf) {
        return new Fact(Kind.REPORT, place, asOf.equals(Reports.ALL_ALONG) ? "" : asOf.toString());
    }

    /** The record that has these values. */
    public static EventRecord record(String id, Map<Fact, Object> facts, List<String> regions, List<String> sources) {
        BiFunction<Kind, String, Amounts> amounts = (kind, detail) -> Amounts.of(regions.size(), region ->
                (Double) facts.getOrDefault(new Fact(kind, regions.get(region), detail), Double.NaN));
        BiFunction<Kind, String, Map<String, Double>> byPlace = (kind, item) -> facts.entrySet().stream()
                .filter(entry ->
                        entry.getKey().kind == kind && entry.getKey().detail.equals(item))
                .collect(Collectors.toMap(entry -> entry.getKey().place, entry -> (Double) entry.getValue()));
        Event event = new Event(
                show(facts.get(NAME)),
                IntStream.range(0, regions.size())
                        .mapToDouble(amounts.apply(Kind.OUTCOME, "")::in)
                        .toArray(),
                sources.size(),
                (region, source) ->
                        (Forecast) facts.get(new Fact(Kind.FORECAST, regions.get(region), sources.get(source))));
        Reports reports = new Reports(facts.keySet().stream()
                .filter(fact -> fact.kind == Kind.REPORT)
                .map(Fact::detail)
                .distinct()
                .map(date -> new Reports.Version(
                        date.isEmpty() ? Reports.ALL_ALONG : LocalDateTime.parse(date),
                        amounts.apply(Kind.REPORT, date)))
                .toList());
        Map<String, ItemRecord> items = facts.keySet().stream()
                .filter(fact -> fact.kind.compareTo(Kind.SUPPLY) >= 0)
                .map(Fact::detail)
                .distinct()
                .collect(Collectors.toMap(
                        name -> name,
                        name -> new ItemRecord(
                                (Supply) facts.get(new Fact(Kind.SUPPLY, "", name)),
                                byPlace.apply(Kind.COUNTED, name),
                                byPlace.apply(Kind.DELIVERED, name),
                                amounts.apply(Kind.FIXED, name),
                                amounts.apply(Kind.SENT, name),
                                (Dispatch) facts.get(new Fact(Kind.DISPATCH, "", name)))));
        return new EventRecord(id, event, reports, items);
    }
}
