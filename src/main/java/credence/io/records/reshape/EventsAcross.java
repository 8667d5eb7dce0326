package credence.io.records.reshape;

import credence.io.records.Role.Kind;
import credence.io.records.header.Headers;
import credence.io.records.roles.Columns;

/** A column for each event, or a group of them with one for each source. */
final class EventsAcross implements Layout {
    private final Columns columns;
    private final HeaderGroups groups;

    EventsAcross(Columns columns, String sheet) {
        this.columns = columns;
        groups = new HeaderGroups(columns, sheet);
    }

    @Override
    public Place place(int column) {
        if (groups.group(column).isEmpty() || Headers.kind(groups.group(column)).isPresent()) {
            throw columns.lacking(Kind.EVENT);
        }
        return new Place(groups.group(column), "", groups.source(column));
    }

    @Override
    public String description() {
        return "Events across: each header above numbers names an event.";
    }
}
