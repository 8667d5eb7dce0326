package credence.bench;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Runs the benchmarks and prints each figure beside its baseline and its target. */
public final class Benchmarks {
    private Benchmarks() {}

    /** @param args one: "all", or the names of parts with commas between */
    public static void main(String[] args) {
        Map<String, Runnable> parts = new LinkedHashMap<>();
        parts.put("solver", SolverSpeed::report);
        parts.put("dispatch", DispatchSpeed::report);
        parts.put("supplies", SupplySpeed::report);
        parts.put("paper", PaperRuleSpeed::report);
        parts.put("radius", RadiusSpeed::report);
        parts.put("stock", StockPlanSpeed::report);
        parts.put("table", TableSpeed::report);
        parts.put("scaling", Scaling::report);
        parts.put("slider", WindowSpeed::slider);
        parts.put("blocking", WindowSpeed::blocking);
        parts.put("heap", WindowSpeed::heap);
        parts.put("launch", LaunchSpeed::report);
        for (String name : args[0].equals("all") ? parts.keySet() : List.of(args[0].split(",", -1))) {
            parts.getOrDefault(name, () -> {
                        throw new IllegalArgumentException(
                                "There is no part " + name + ". Use " + parts.keySet() + ".");
                    })
                    .run();
        }
    }
}
