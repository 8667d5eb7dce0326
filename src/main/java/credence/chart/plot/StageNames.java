package credence.chart.plot;

import java.util.List;
import java.util.function.DoubleFunction;

/** The format of an axis whose whole numbers stand for named stages. Such an axis labels every one. */
public record StageNames(List<String> names) implements DoubleFunction<String> {
    public StageNames {
        names = List.copyOf(names);
    }

    @Override
    public String apply(double stage) {
        return stage >= 0 && stage < names.size() ? names.get((int) stage) : "";
    }
}
