package credence.io.records.reshape;

import credence.io.records.Role.Kind;
import credence.io.records.header.Headers;
import credence.io.records.roles.Columns;
import java.util.Arrays;

/** A column for each region, or a group of them with one for each source. */
final class RegionsAcross implements Layout {
    private final Columns columns;
    private final HeaderGroups groups;

    RegionsAcross(Columns columns, String sheet) {
        this.columns = columns;
        groups = new HeaderGroups(columns, sheet);
    }

    /** With no column of regions, the headers name them if something else names the source or each has its outcomes. */
    static boolean fits(Columns columns, String sheet) {
        boolean named = Arrays.stream(columns.all(Kind.FORECAST))
                .allMatch(column -> !columns.owner(column).isEmpty()
                        && Headers.kind(columns.owner(column)).isEmpty());
        int outcomes = columns.all(Kind.ACTUAL).length;
        boolean sourceElsewhere = columns.has(Kind.SOURCE) || columns.has(Kind.STATISTIC) || !sheet.isEmpty();
        return !columns.has(Kind.REGION)
                && (outcomes > 1 || (outcomes == 0 && named && sourceElsewhere && columns.has(Kind.FORECAST)));
    }

    @Override
    public Place place(int column) {
        if (columns.roles().get(column).kind() == Kind.BUDGET) {
            return Place.IN_ROWS;
        }
        if (groups.group(column).isEmpty()) {
            throw columns.lacking(Kind.REGION);
        }
        return new Place("", groups.group(column), groups.source(column));
    }

    @Override
    public String description() {
        return "Regions across: each header above numbers names a region.";
    }
}
