package credence.io.records.header;

import credence.io.Csv;
import credence.io.records.Role.Kind;
import credence.io.records.TableChoices;
import credence.io.records.cells.Numeral;
import credence.io.records.cells.Row;
import credence.time.Periods;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A header from row {@code top} to row {@code bottom} of a table's first rows. It takes in a neighbouring row while that
 * helps to tell its columns apart, as when each source's name stands above its mean and sd.
 */
record StackedHeader(List<Row> head, int top, int bottom, TableChoices choices) {
    private static final int MOST_ROWS = 3;
    private static final Set<Kind> KEYS = Set.of(Kind.EVENT, Kind.REGION, Kind.SOURCE);

    StackedHeader grown(int widest) {
        long unclear = unclear(widest);
        if (bottom - top + 1 == MOST_ROWS) {
            return this;
        }
        List<StackedHeader> larger = new ArrayList<>();
        if (unclear > 0 && bottom + 1 < head.size() && continuesBelow()) {
            larger.add(new StackedHeader(head, top, bottom + 1, choices));
        }
        // A title stands by itself in the first cell.
        if (top > 0 && head.get(top - 1).cells().stream().skip(1).anyMatch(cell -> !cell.isEmpty())) {
            larger.add(new StackedHeader(head, top - 1, bottom, choices));
        }
        return larger.stream()
                .filter(other -> other.width(widest) <= widest)
                .filter(other -> other.unclear(widest) < unclear || (other.top < top && namesTheEventAbove()))
                .findFirst()
                .map(other -> other.grown(widest))
                .orElse(this);
    }

    /** Without the empty cells that pad a row past the widest allowed. */
    int width(int widest) {
        int most = 0;
        for (Row row : rows()) {
            int width = row.cells().size();
            while (width > widest && row.cell(width - 1).isEmpty()) {
                width--;
            }
            most = Math.max(most, width);
        }
        return most;
    }

    List<List<String>> parts(int widest) {
        List<List<String>> stacks = new ArrayList<>();
        String[] spanning = new String[bottom - top + 1];
        Arrays.fill(spanning, "");
        for (int column = 0; column < width(widest); column++) {
            List<String> stack = new ArrayList<>();
            // A merged cell keeps its text in its first column, and reaches over those with a name below it.
            for (int row = bottom; row >= top; row--) {
                String cell = Csv.unguard(head.get(row).cell(column));
                spanning[row - top] = cell.isEmpty() ? spanning[row - top] : isKey(cell) ? "" : cell;
                String part = cell.isEmpty() && !stack.isEmpty() ? spanning[row - top] : cell;
                if (!part.isEmpty() && !stack.contains(part)) {
                    stack.add(0, part);
                }
            }
            stacks.add(stack);
        }
        return top == bottom ? stacks : shortened(stacks);
    }

    /** Drops what only groups columns, such as "Forecasts" above the sources' names. */
    private List<List<String>> shortened(List<List<String>> stacks) {
        List<String> lowest = stacks.stream()
                .map(stack -> stack.isEmpty() ? "" : stack.get(stack.size() - 1))
                .toList();
        Map<String, Statistic> statistics = Statistic.of(lowest);
        Map<String, Long> counts = lowest.stream().collect(Collectors.groupingBy(name -> name, Collectors.counting()));
        boolean keysInRows = named().containsAll(Set.of(Kind.EVENT, Kind.REGION));
        boolean anyDated = stacks.stream().flatMap(List::stream).anyMatch(Periods::isDated);
        return IntStream.range(0, stacks.size())
                .mapToObj(column -> {
                    String name = lowest.get(column);
                    boolean alone = keysInRows
                            && !anyDated
                            && counts.getOrDefault(name, 0L) == 1
                            && (!statistics.containsKey(name) || Headers.is(name, Kind.ACTUAL));
                    return !name.isEmpty() && (alone || (isKey(name) && counts.getOrDefault(name, 0L) == 1))
                            ? List.of(name)
                            : stacks.get(column);
                })
                .toList();
    }

    /** How many columns with values have no name of their own. */
    private long unclear(int widest) {
        List<List<String>> parts = parts(widest);
        Set<List<String>> seen = new HashSet<>();
        return IntStream.range(0, parts.size())
                        .filter(column ->
                                parts.get(column).isEmpty() ? hasValues(column) : !seen.add(parts.get(column)))
                        .count()
                + IntStream.range(
                                parts.size(),
                                Math.min(
                                        widest,
                                        head.get(Math.min(bottom + 1, head.size() - 1))
                                                .cells()
                                                .size()))
                        .filter(this::hasValues)
                        .count();
    }

    /** A lower row of the header is empty under the event and the region, or says the same again. */
    private boolean continuesBelow() {
        Row row = head.get(bottom);
        Row below = head.get(bottom + 1);
        int[] keys = IntStream.range(0, row.cells().size())
                .filter(column -> isKey(row.cell(column)))
                .toArray();
        return keys.length == 0
                ? below.cells().stream().noneMatch(cell -> Numeral.of(cell).isPresent())
                : Arrays.stream(keys)
                        .allMatch(column -> below.cell(column).isEmpty()
                                || below.cell(column).equals(row.cell(column)));
    }

    /** As in a table of one week, whose date stands above its sources. */
    private boolean namesTheEventAbove() {
        Row above = head.get(top - 1);
        return !named().contains(Kind.EVENT)
                && above.cell(0).isEmpty()
                && above.cells().stream().anyMatch(Periods::isDated);
    }

    private Set<Kind> named() {
        return rows().stream()
                .flatMap(row -> HeaderRow.named(row, choices).stream())
                .collect(Collectors.toSet());
    }

    private boolean hasValues(int column) {
        return head.stream().skip(bottom + 1L).anyMatch(row -> !row.cell(column).isEmpty());
    }

    private List<Row> rows() {
        return head.subList(top, bottom + 1);
    }

    private static boolean isKey(String name) {
        return Headers.kind(name).filter(KEYS::contains).isPresent();
    }
}
