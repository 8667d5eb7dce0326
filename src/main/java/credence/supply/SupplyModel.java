package credence.supply;

import credence.supply.mip.Program;

/** Items and what they share, as a programme in which each region's amount of each item is a variable. */
interface SupplyModel {
    Program program();

    /** The variable for what a region ends with. */
    int amount(int item, int region);

    /** The most that the programme adds to any plan's cost in order to break ties. */
    default double tieBreaking() {
        return 0;
    }
}
