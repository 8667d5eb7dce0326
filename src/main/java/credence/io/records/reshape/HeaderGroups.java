package credence.io.records.reshape;

import credence.io.records.Role.Kind;
import credence.io.records.header.ColumnName;
import credence.io.records.roles.Columns;
import credence.time.Periods;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Splits headers such as "Coast Drone" and "Coast actual" into a group, which is a region or an event, and a source. The
 * outcomes' headers show what the groups are called.
 */
final class HeaderGroups {
    private final Columns columns;
    private final String unnamed;
    private final List<String> groups;

    /** @param sheet the source of forecasts that name none, or nothing */
    HeaderGroups(Columns columns, String sheet) {
        this.columns = columns;
        unnamed = columns.has(Kind.SOURCE) ? "" : sheet.isEmpty() ? Layout.ONLY_SOURCE : sheet;
        Set<String> found = new HashSet<>();
        Arrays.stream(columns.all(Kind.ACTUAL)).forEach(column -> found.add(columns.owner(column)));
        List<List<String>> stacks = Arrays.stream(columns.amounts())
                .mapToObj(columns.header().parts()::get)
                .filter(stack -> stack.size() > 1)
                .toList();
        // An event still to come may have no column of outcomes.
        int layer = stacks.stream().anyMatch(stack -> found.contains(stack.get(1))) ? 1 : 0;
        stacks.stream()
                .map(stack -> stack.get(layer))
                .filter(name -> !columns.has(Kind.SOURCE))
                .forEach(found::add);
        Arrays.stream(columns.amounts())
                .filter(column -> !columns.has(Kind.EVENT) && !Periods.isDated(columns.owner(column)))
                .mapToObj(column -> columns.owner(column).split("[ _]"))
                .flatMap(Arrays::stream)
                .filter(Periods::isDated)
                .forEach(found::add);
        groups = found.stream()
                .filter(group -> !group.isEmpty())
                .sorted(Comparator.comparing(String::length).reversed().thenComparing(Comparator.naturalOrder()))
                .toList();
    }

    String group(int column) {
        String owner = columns.owner(column);
        return groups.stream()
                .filter(group -> ColumnName.without(owner, group).isPresent())
                .findFirst()
                .orElse(owner);
    }

    /** Nothing where the rows name it, or the column holds no forecast. */
    String source(int column) {
        Kind kind = columns.roles().get(column).kind();
        if (kind == Kind.ACTUAL || kind == Kind.SENT) {
            return "";
        }
        return ColumnName.without(columns.owner(column), group(column))
                .filter(source -> !source.isEmpty())
                .orElse(unnamed);
    }
}
