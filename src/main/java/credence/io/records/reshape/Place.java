package credence.io.records.reshape;

import credence.io.records.header.ColumnName;

/** The event, region and source that a column's header fixes. Each is nothing where the rows give it. */
record Place(String event, String region, String source) {
    static final Place IN_ROWS = new Place("", "", "");

    /** Equal for two spellings of one place. */
    Place folded() {
        return new Place(ColumnName.fold(event), ColumnName.fold(region), ColumnName.fold(source));
    }
}
