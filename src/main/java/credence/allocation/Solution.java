package credence.allocation;

/** An optimal allocation, and its objective: the worst expected loss, plus the cost of any moves. */
public record Solution(Allocation allocation, double objective) {}
