package credence.io.records.reshape;

import credence.io.records.collect.RecordsBuilder;

/** Stocktakes or deliveries that name no event, and so are for the one that a plan is at. */
record StockList() implements Layout {
    @Override
    public Place place(int column) {
        return new Place(RecordsBuilder.OPEN_EVENT, "", "");
    }

    @Override
    public String description() {
        return "A list of stock: each row names a place, and counts for the event that is being planned.";
    }
}
