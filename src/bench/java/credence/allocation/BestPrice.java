package credence.allocation;

/** Shows the benchmarks the transport price that the exact solver finds. */
public final class BestPrice {
    private BestPrice() {}

    public static double of(Problem problem) {
        return problem.bestPrice().price();
    }
}
