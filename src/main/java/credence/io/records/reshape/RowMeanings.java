package credence.io.records.reshape;

import credence.io.records.Role;
import credence.io.records.Role.Kind;
import credence.io.records.cells.Cells;
import credence.io.records.cells.Row;
import credence.io.records.header.ColumnName;
import credence.io.records.header.Header;
import credence.io.records.header.Headers;
import credence.io.records.header.RowStatistics;
import credence.io.records.header.Statistic;
import credence.scenario.BadInputException;
import credence.scenario.Limits;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** What a row's number is, where a cell of the row says so: an outcome, a quantile, a spread, or what was sent. */
final class RowMeanings {
    /** @param source without any statistic that was part of its name, as in "Drone sd" */
    record Meaning(String source, Role role) {}

    private static final Role FORECAST = Role.of(Kind.FORECAST);
    private static final int MOST_STATISTICS = 2_000;

    private final Shape shape;
    private final int statisticColumn;
    private final List<String> firstStatistics;
    private final Map<String, Statistic> statistics = new HashMap<>();
    private final Map<String, Meaning> sources = new HashMap<>();
    private final Map<String, ColumnName> splitNames;
    private final boolean inParts;
    private final Set<String> outcomeNames = new TreeSet<>();
    private boolean anyAssumed;

    RowMeanings(Shape shape) {
        this.shape = shape;
        Header header = shape.columns.header();
        statisticColumn = shape.columns.first(Kind.STATISTIC);
        firstStatistics = header.values(statisticColumn).distinct().toList();
        splitNames = split(shape.rowSources);
        splitNames.forEach((written, name) -> {
            sources.put(written, new Meaning(name.owner(), name.role()));
            anyAssumed |= name.statistic().isAssumed();
        });
        inParts = statisticColumn >= 0 || shape.columns.has(Kind.SAMPLE) || !splitNames.isEmpty();
    }

    /** The names of all the sources met, if they show that some of them mean something else than was thought. */
    Optional<List<String>> correctedSources() {
        List<String> all = sources.keySet().stream()
                .filter(name -> !Cells.isMissing(name))
                .sorted()
                .toList();
        return !shape.columns.has(Kind.SOURCE)
                        || shape.rowSources.containsAll(all)
                        || split(all).equals(splitNames)
                ? Optional.empty()
                : Optional.of(all);
    }

    /** The names that are a source's and a statistic's. "GFS max" with no other end of a range is a source by itself. */
    private Map<String, ColumnName> split(List<String> names) {
        if (statisticColumn >= 0
                || shape.groups.stream().anyMatch(group -> group.sd() >= 0 || group.quantiles().length > 0)) {
            return Map.of();
        }
        List<ColumnName> parts = ColumnName.of(names);
        Map<String, Set<Role>> roles = ColumnName.rolesByOwner(parts);
        Map<String, ColumnName> split = new HashMap<>();
        for (int place = 0; place < names.size(); place++) {
            ColumnName name = parts.get(place);
            boolean isLoneEnd = name.is(Kind.QUANTILE)
                    && name.role().level() != 0.5
                    && roles.getOrDefault(ColumnName.fold(name.owner()), Set.of()).stream()
                                    .filter(role -> role.kind() == Kind.QUANTILE)
                                    .count()
                            == 1;
            if (!name.owner().isEmpty()
                    && !name.owner().equals(names.get(place))
                    && !name.is(Kind.ACTUAL)
                    && !isLoneEnd) {
                split.put(names.get(place), name);
            }
        }
        return split;
    }

    /** Whether a forecast may take several rows. */
    boolean inParts() {
        return inParts;
    }

    boolean anyAssumed() {
        return anyAssumed;
    }

    /** The names under which rows held outcomes. */
    Set<String> outcomeNames() {
        return outcomeNames;
    }

    Meaning of(Row row, String source) {
        Meaning meaning = sources.get(source);
        if (meaning == null) {
            meaning = new Meaning(source, roleOf(source));
            sources.put(source, meaning);
        }
        if (statisticColumn < 0
                || meaning.role().kind() != Kind.FORECAST
                || Cells.isMissing(row.cell(statisticColumn))) {
            return meaning;
        }
        Statistic statistic = statistics.computeIfAbsent(row.cell(statisticColumn), cell -> statistic(row, cell));
        anyAssumed |= statistic.isAssumed();
        if (statistic.role().kind() == Kind.ACTUAL) {
            outcomeNames.add(row.cell(statisticColumn));
        }
        return new Meaning(source, statistic.role());
    }

    private Role roleOf(String source) {
        if (shape.isOutcomes(source)) {
            outcomeNames.add(source);
            return Role.of(Kind.ACTUAL);
        }
        return Stream.of(Kind.SENT, Kind.BUDGET)
                .filter(kind -> !shape.columns.has(Kind.ACTUAL) && Headers.is(source, kind))
                .map(Role::of)
                .findFirst()
                .orElse(FORECAST);
    }

    private Statistic statistic(Row row, String cell) {
        Limits.check(statistics.size() + 1L, MOST_STATISTICS, "quantile level");
        Statistic statistic = RowStatistics.of(
                        Stream.concat(firstStatistics.stream(), Stream.of(cell)).toList())
                .get(cell);
        if (statistic == null) {
            throw new BadInputException(shape.table.place(row.number()) + ", column "
                    + shape.columns.header().quoted(statisticColumn) + ": " + Cells.quote(cell)
                    + " is no level between 0 and 1, and no word such as mean or sd. Correct it, or remove the row.");
        }
        return statistic;
    }
}
