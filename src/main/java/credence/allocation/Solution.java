package credence.allocation;

/** An optimal allocation, and its objective: the worst expected loss. */
public record Solution(Allocation allocation, double objective) {}
