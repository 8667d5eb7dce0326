package credence.io.records;

import credence.io.records.Role.Kind;
import credence.io.records.cells.Cells;
import credence.io.records.header.Header;
import credence.io.records.header.Headers;
import credence.io.records.reshape.Shape;
import credence.scenario.Records;
import credence.scenario.ledger.EventRecord;
import credence.scenario.ledger.Reports;
import credence.time.Period;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Beside forecasts, "as of" may date the forecasts or the table itself, and "received" or "stock" may be a mere remark. Only
 * the whole table shows that, and either way the user is told.
 */
record RolesBesideForecasts(Shape shape, Records records, TableChoices choices) {
    /**
     * The columns whose guessed role the table does not bear out.
     *
     * @param isPart whether it is added to a plan, which may be one that keeps stock
     */
    List<Integer> unfounded(boolean isPart) {
        Header header = shape.columns().header();
        boolean keepsStock = isPart
                || !records.depots().isEmpty()
                || IntStream.range(0, header.width())
                        .anyMatch(column -> kind(column).isStock()
                                && (isGiven(column)
                                        || Headers.key(header.name(column)).matches(".*(onhand|stocktake).*")));
        return guessed()
                .filter(column -> kind(column).isStock() ? !keepsStock : !datesOutcomes(column))
                .toList();
    }

    /** Says what was made of each guessed column that has values. */
    void tell(Notices notices) {
        guessed().forEach(column -> {
            Kind kind = kind(column);
            if (records.ledger().records().stream().anyMatch(record -> holds(record, kind))) {
                String name = shape.columns().header().name(column);
                notices.add(Notice.decision("Column " + Cells.quote(name) + " was read as " + meaning(kind)
                                + (kind.isStock()
                                        ? ", so plans are made from stock."
                                        : ", so each plan learns only from what was reported before its event."))
                        .withOption("If it is not, use --column " + Cells.quote(name + "=ignore") + ".")
                        .withAction("Do not use it", given -> given.with(column, Role.of(Kind.IGNORE))));
            }
        });
    }

    /** Says why an unfounded column is not used, and offers it back. */
    Notice passedOver(int column) {
        Kind kind = kind(column);
        String name = shape.columns().header().name(column);
        return Notice.decision("Not used: column " + Cells.quote(name)
                        + (kind.isStock()
                                ? ", since the table has no depot and no column \"on hand\"."
                                : ", which seems to date the forecasts or the whole table."))
                .withOption("To read it as " + meaning(kind) + ", use --column " + Cells.quote(name + "=" + kind.key())
                        + ".")
                .withAction("Read as " + meaning(kind), given -> given.with(column, Role.of(kind)));
    }

    private Stream<Integer> guessed() {
        return IntStream.range(0, shape.columns().roles().size())
                .boxed()
                .filter(column -> !records.sources().isEmpty() && !isGiven(column))
                .filter(column -> kind(column) == Kind.AS_OF || kind(column).isStock());
    }

    /** On rows of forecasts, not if the outcomes of several events all have one date, or most come before their events. */
    private boolean datesOutcomes(int column) {
        if (shape.columns().header().sample().stream()
                .noneMatch(row -> shape.hasForecastIn(row) && !Cells.isMissing(row.cell(column)))) {
            return true;
        }
        List<EventRecord> reported = records.ledger().records().stream()
                .filter(record -> holds(record, Kind.AS_OF))
                .toList();
        long dates = reported.stream()
                .flatMap(record -> record.reports().versions().stream())
                .map(Reports.Version::asOf)
                .distinct()
                .count();
        long early = reported.stream()
                .filter(record -> record.period()
                        .filter(Period::isDated)
                        .filter(period -> record.reports().versions().stream()
                                .allMatch(version -> version.isKnownBy(period.start())))
                        .isPresent())
                .count();
        return (dates > 1 || reported.size() <= 1) && 2 * early <= reported.size();
    }

    private Kind kind(int column) {
        return shape.columns().roles().get(column).kind();
    }

    private boolean isGiven(int column) {
        return choices.role(column, shape.columns().header().name(column)).isPresent();
    }

    private static boolean holds(EventRecord record, Kind kind) {
        return switch (kind) {
            case ON_HAND ->
                record.items().values().stream()
                        .anyMatch(item -> !item.counted().isEmpty());
            case RECEIVED ->
                record.items().values().stream()
                        .anyMatch(item -> !item.delivered().isEmpty());
            default -> !record.reports().isEmpty();
        };
    }

    private static String meaning(Kind kind) {
        return switch (kind) {
            case ON_HAND -> "stocktakes";
            case RECEIVED -> "deliveries";
            default -> "the dates of reports";
        };
    }
}
