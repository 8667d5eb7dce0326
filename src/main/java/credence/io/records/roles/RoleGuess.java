package credence.io.records.roles;

import credence.io.records.Role;
import credence.io.records.Role.Kind;
import credence.io.records.TableChoices;
import credence.io.records.cells.Amounts;
import credence.io.records.header.ColumnName;
import credence.io.records.header.Header;
import credence.io.records.header.Headers;
import credence.io.records.header.QuantileHeaders;
import credence.io.records.header.Statistic;
import credence.time.Periods;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Works out each column's role from its header and first values, around the roles that the user has given. */
final class RoleGuess {
    private final RoleDraft draft;
    private final Header header;
    private final List<ColumnName> names;
    private final List<Integer> leftOut = new ArrayList<>();

    private RoleGuess(Header header, TableChoices choices) {
        this.header = header;
        draft = new RoleDraft(header, choices);
        names = new ArrayList<>(ColumnName.of(header));
    }

    static Columns of(Header header, TableChoices choices) {
        RoleGuess guess = new RoleGuess(header, choices);
        KeyColumns.assign(guess.draft);
        guess.assignAmounts();
        if (!guess.draft.has(Kind.ACTUAL) && !guess.hasOutcomesInRows()) {
            guess.draft.with(Kind.AS_OF).toList().forEach(guess.draft::takeBack);
        }
        return new Columns(
                header,
                IntStream.range(0, header.width()).mapToObj(guess.draft::role).toList(),
                guess.names,
                guess.leftOut,
                guess.draft.notices);
    }

    private void assignAmounts() {
        draft.claim(Kind.BUDGET);
        assignStock();
        boolean eventsAcross = !draft.has(Kind.EVENT);
        boolean regionsAcross = !draft.has(Kind.REGION)
                && draft.free().filter(this::isOwnedOutcome).count() > 1;
        if (eventsAcross || regionsAcross) {
            assignGroups(eventsAcross);
            return;
        }
        draft.claim(Kind.SENT);
        draft.hinted(
                        Kind.BUDGET,
                        column -> holdsNumbers(column)
                                && !KeyColumns.divides(
                                        header,
                                        column,
                                        draft.with(Kind.EVENT)
                                                .mapToInt(place -> place)
                                                .toArray()))
                .ifPresent(column -> draft.guess(column, Kind.BUDGET, "the budget"));
        draft.hinted(Kind.SENT, column -> holdsNumbers(column) && !Headers.speaksOfOutcomes(header.name(column)))
                .ifPresent(column -> draft.guess(column, Kind.SENT, "what was sent"));
        boolean outcomesInRows = hasOutcomesInRows();
        if (!outcomesInRows || draft.best(Kind.FORECAST).isPresent()) {
            outcomes(outcomesInRows);
        }
        draft.free()
                .filter(this::isOwnedOutcome)
                .forEach(column -> names.set(column, ColumnName.plain(header.name(column))));
        if (draft.has(Kind.SOURCE)
                && (draft.has(Kind.REGION) || draft.best(Kind.FORECAST).isPresent())) {
            assignLong();
        } else {
            assignWide();
        }
    }

    /** Where the headers name the events or the regions, a column of stock could belong to none of them. */
    private void assignStock() {
        List<Kind> kinds = Stream.of(Kind.ON_HAND, Kind.RECEIVED)
                .filter(kind -> draft.best(kind)
                        .filter(column -> !draft.holdsNoAmounts(column))
                        .isPresent())
                .toList();
        boolean namedInRows = draft.has(Kind.EVENT)
                ? draft.has(Kind.REGION) || draft.best(Kind.ACTUAL).isPresent()
                : draft.free()
                        .filter(this::holdsNumbers)
                        .allMatch(column ->
                                draft.named(column).filter(Kind::isStock).isPresent()
                                        || NonSources.includes(header, column));
        if (namedInRows) {
            kinds.forEach(draft::claim);
        }
    }

    private boolean hasOutcomesInRows() {
        return Stream.concat(draft.with(Kind.SOURCE), draft.with(Kind.STATISTIC))
                .flatMap(header::values)
                .anyMatch(Headers::speaksOfOutcomes);
    }

    /** @param inRows whether some rows are outcomes, so that only a plain header makes a column of them too */
    private void outcomes(boolean inRows) {
        draft.claim(Kind.ACTUAL);
        if (draft.has(Kind.ACTUAL) || inRows) {
            return;
        }
        Optional<Integer> y = draft.only(
                column -> (header.name(column).equals("y") && !header.names().contains("x"))
                        // Packages that call a series an item call its outcomes the target.
                        || (header.name(column).matches("target(_value)?")
                                && header.names().contains("item_id")
                                && !draft.holdsNoAmounts(column)));
        y.ifPresentOrElse(
                column -> draft.give(column, Kind.ACTUAL),
                () -> draft.only(column ->
                                Headers.speaksOfOutcomes(header.name(column)) && !draft.holdsNoAmounts(column))
                        .or(() -> draft.only(column ->
                                        Headers.countsDemand(header.name(column)) && !draft.holdsNoAmounts(column))
                                .filter(column ->
                                        draft.free().filter(this::holdsNumbers).count() > 1))
                        .ifPresent(column -> draft.guess(column, Kind.ACTUAL, "the outcomes")));
    }

    /** A row is one source's, so only columns that name a statistic are read. */
    private void assignLong() {
        QuantileHeaders.levels(header.names()).forEach((column, level) -> draft.give(column, Role.quantile(level)));
        Set<String> owners = new HashSet<>(Set.of(""));
        draft.best(Kind.FORECAST).ifPresent(column -> owners.add(ColumnName.fold(header.name(column))));
        List<Integer> statistics = draft.free()
                .filter(column ->
                        owners.contains(ColumnName.fold(names.get(column).owner())) && !draft.holdsNoAmounts(column))
                .toList();
        // Ranges complete a mean, but quantiles replace it, and are then enough.
        if (!draft.has(Kind.QUANTILE)) {
            statistics.stream()
                    .filter(column -> names.get(column).is(Kind.QUANTILE)
                            && names.get(column).role().level() != 0.5)
                    .forEach(column -> draft.give(column, names.get(column).role()));
        }
        if (draft.has(Kind.QUANTILE)) {
            first(statistics, Role.quantile(0.5));
        }
        draft.claim(Kind.SD);
        first(statistics, Role.of(Kind.SD));
        draft.claim(Kind.FORECAST);
        if (!draft.has(Kind.FORECAST) && !draft.has(Kind.QUANTILE)) {
            first(statistics, Role.of(Kind.FORECAST));
            draft.only(column -> !draft.has(Kind.FORECAST)
                            && holdsNumbers(column)
                            && (!NonSources.includes(header, column)
                                    || Headers.key(header.name(column)).equals("number")))
                    .ifPresent(column -> draft.guess(column, Kind.FORECAST, "the forecasts"));
        }
    }

    private void first(List<Integer> columns, Role role) {
        columns.stream()
                .filter(column ->
                        draft.isFree(column) && names.get(column).role().equals(role) && !draft.has(role))
                .findFirst()
                .ifPresent(column -> draft.give(column, role));
    }

    /** Each column of numbers is a source's, or a region's if the rows name the source. */
    private void assignWide() {
        Map<Integer, Double> levels = QuantileHeaders.levels(header.names());
        if (levels.size() > 1) {
            levels.forEach(
                    (column, level) -> names.set(column, new ColumnName("", Statistic.stated(Role.quantile(level)))));
        }
        UnnamedRanges.name(draft, names);
        boolean oneSource = levels.size() > 1 || draft.best(Kind.FORECAST).isPresent();
        boolean bareRange = draft.has(Kind.SD)
                || draft.has(Kind.QUANTILE)
                || draft.free()
                        .map(names::get)
                        .anyMatch(name -> name.owner().isEmpty()
                                && !isMedian(name)
                                && (name.is(Kind.SD) || name.is(Kind.QUANTILE)));
        for (int column : draft.free().toList()) {
            String name = header.name(column);
            Kind kind = draft.named(column).orElse(Kind.FORECAST);
            if (kind == Kind.SD && !names.get(column).is(Kind.SD)) {
                names.set(column, new ColumnName("", Statistic.stated(Role.of(Kind.SD))));
            } else if (kind != Kind.SD
                    && names.get(column).owner().isEmpty()
                    && (!oneSource || (isMedian(names.get(column)) && !bareRange))) {
                // Beside no forecast of their own, Low and High are two sources. So is Median, with no range round it.
                names.set(column, ColumnName.plain(name));
            }
            if (name.isEmpty() || draft.holdsNoAmounts(column)) {
                continue;
            }
            boolean plain = names.get(column).is(Kind.FORECAST);
            if (plain && NonSources.includes(header, column)) {
                leftOut.add(column);
            } else if (Set.of(Kind.FORECAST, Kind.SOURCE, Kind.SD, Kind.SAMPLE).contains(kind) || !plain) {
                draft.give(column, names.get(column).role());
            }
        }
        dropLoneEnds();
    }

    /** "Trend low" says nothing without "Trend high", and is no source either. */
    private void dropLoneEnds() {
        draft
                .with(Kind.QUANTILE)
                .filter(column -> draft.role(column).level() != 0.5)
                .collect(Collectors.groupingBy(
                        column -> ColumnName.fold(names.get(column).owner())))
                .values()
                .stream()
                .filter(ends -> ends.size() == 1)
                .forEach(ends -> draft.takeBack(ends.get(0)));
    }

    /** The headers name events or regions, each with one column or with several. */
    private void assignGroups(boolean events) {
        List<Integer> amounts = draft.free()
                .filter(column -> !header.name(column).isEmpty() && !draft.holdsNoAmounts(column))
                .toList();
        List<Integer> dated =
                amounts.stream().filter(column -> events && namesEvent(column)).toList();
        if (events
                && dated.isEmpty()
                && (draft.best(Kind.ACTUAL).isPresent()
                        || draft.best(Kind.FORECAST).isPresent())) {
            // An ordinary table that lacks its events: show its other roles.
            draft.claim(Kind.ACTUAL);
            draft.claim(Kind.FORECAST);
            draft.claim(Kind.SD);
            return;
        }
        for (int column : dated.isEmpty() ? amounts : dated) {
            if (names.get(column).owner().isEmpty()) {
                names.set(column, ColumnName.plain(header.name(column)));
            }
            if (!dated.isEmpty()
                    || !(Headers.kind(header.name(column)).isPresent() || NonSources.includes(header, column))) {
                draft.give(column, names.get(column).role());
            }
        }
    }

    private boolean namesEvent(int column) {
        String name = header.name(column);
        return Stream.concat(
                                header.parts().get(column).stream(),
                                Stream.of(names.get(column).owner()))
                        .anyMatch(part -> Periods.isDated(part) || part.matches("\\d+"))
                || Arrays.stream(name.split("[ _]")).anyMatch(Periods::isDated);
    }

    private static boolean isMedian(ColumnName name) {
        return name.role().equals(Role.quantile(0.5));
    }

    private boolean isOwnedOutcome(int column) {
        return names.get(column).is(Kind.ACTUAL) && !names.get(column).owner().isEmpty();
    }

    private boolean holdsNumbers(int column) {
        return !header.name(column).isEmpty()
                && !Headers.is(header.name(column), Kind.IGNORE)
                && !Headers.is(header.name(column), Kind.EVENT)
                && header.values(column).anyMatch(Amounts::isWritten);
    }
}
