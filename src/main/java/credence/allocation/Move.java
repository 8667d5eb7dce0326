package credence.allocation;

/**
 * An order to move units from one place to another. Places are regions and depots, by name.
 *
 * @param cost of the whole move
 */
public record Move(String from, String to, double amount, double cost) {}
