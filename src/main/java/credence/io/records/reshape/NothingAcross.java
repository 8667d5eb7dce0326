package credence.io.records.reshape;

/** The long layout: each row names its event, region and source. */
record NothingAcross() implements Layout {
    @Override
    public Place place(int column) {
        return Place.IN_ROWS;
    }

    @Override
    public String description() {
        return "Long layout: each row names its event, region and source.";
    }
}
