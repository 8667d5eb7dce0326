package credence.study.whatif;

import credence.allocation.AmbiguityKind;
import credence.scenario.BadInputException;
import credence.scenario.Domain;
import credence.scenario.Input;
import credence.scenario.Limits;
import credence.scenario.Method;
import credence.scenario.Scenario;
import credence.scenario.Setting;
import credence.study.Demand;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The values that a sweep tries: typed, suggested, or spread over a range. */
final class SweepValues {
    private SweepValues() {}

    static List<Double> parse(Scenario scenario, Setting setting, List<String> typed, Locale locale) {
        Limits.check(typed.size(), Sweep.MOST_VALUES, "value");
        List<Double> values = new ArrayList<>();
        for (String item : typed) {
            if (item.isBlank()) {
                throw new BadInputException("The list of values has an empty place. Fill it or remove its comma.");
            }
            if (!values.isEmpty() && item.matches("0\\d\\d")) {
                throw new BadInputException("\"," + item
                        + "\" looks like part of a larger number. Commas part the values, so write 1000 for 1,000.");
            }
            double value = setting.input().parse(item, locale);
            try {
                setting.write(scenario, value);
            } catch (BadInputException bad) {
                throw bad.within("At " + item.strip());
            }
            values.add(value);
        }
        return values;
    }

    static List<Double> suggest(Scenario scenario, Setting setting) {
        Input input = setting.input();
        double now = setting.read(scenario);
        DoubleStream values = switch (input) {
            case BUDGET ->
                steps(4, 12, 1).map(eighths -> eighths * tidy(Math.min(now, Demand.anEvent(scenario)) / 8, 1));
            case RELATIVE_ERROR ->
                steps(0.5, 1.5, 0.125).map(share -> share * ((now > 0.5 && now < 1.5) || now == 0 ? 1 : round(now)));
            case INITIAL_TRUST -> steps(0, 1, 0.125);
            case NOISE, SPREAD -> steps(0, 1, 0.125).map(share -> share * Math.max(0.4, round(2 * now)));
            case SEVERITY -> steps(0, 1, 0.125).map(share -> share * Math.max(0.8, round(2 * now)));
            case RADIUS -> radii(scenario);
            case EVENTS -> steps(0.1, 1, 0.1).map(share -> share * now * (scenario.isRecorded() ? 1 : 2));
            case SAMPLES -> DoubleStream.of(2, 5, 10, 20, 50, 100, 200);
            case DELAY -> steps(0, 5, 1);
            case MIN_DEMAND, MAX_DEMAND, AT_LEAST, AT_MOST ->
                steps(0, 1, 0.125)
                        .map(share ->
                                (input == Input.MAX_DEMAND ? 1 + share : input == Input.AT_MOST ? 0.5 + share : share)
                                        * round(Demand.anEvent(scenario)
                                                / scenario.regions().size()));
            default ->
                !input.domain().choices().isEmpty() || input == Input.ORDER
                        ? steps(input.domain().least(), input.domain().most(), 1)
                        : steps(0.25, 2, 0.25).map(share -> share * (now > 0 ? now : input.standard()));
        };
        List<Double> possible = values.map(
                        value -> input.domain().kind() == Domain.Kind.WHOLE ? Math.rint(value) : tidy(value, 6))
                .distinct()
                .filter(value -> takes(scenario, setting, value))
                .boxed()
                .toList();
        return possible.isEmpty() ? List.of(now) : possible;
    }

    private static DoubleStream radii(Scenario scenario) {
        Method method = scenario.method();
        double usual = method.ambiguity() == AmbiguityKind.WASSERSTEIN
                ? 0.2 * Demand.anEvent(scenario) / Math.sqrt(scenario.regions().size())
                : 4 * method.ambiguity().usualRadius();
        double most = round(Math.max(2 * method.fixedAmbiguity().radius(), usual));
        return DoubleStream.concat(
                steps(0, 1, 0.125).map(share -> share * most),
                DoubleStream.of(method.radius()).filter(Input.RADIUS.domain()::isLearned));
    }

    static List<Double> between(Input input, double from, double to) {
        if (Double.isInfinite(from) || Double.isInfinite(to)) {
            throw new BadInputException("A range needs a number at each end. "
                    + (input == Input.RADIUS
                            ? "For a learned radius, use a list: 0, 5, learned."
                            : "For no limit, use a list: 400, 800, none."));
        }
        return steps(0, 1, 0.125)
                .map(share -> from + share * (to - from))
                .map(value -> input.domain().contains(0.5) ? tidy(value, 12) : Math.rint(value))
                .distinct()
                .boxed()
                .toList();
    }

    /** Without the last digits that arithmetic leaves. */
    static double tidy(double value, int digits) {
        return BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue();
    }

    private static double round(double value) {
        return tidy(value, 2);
    }

    private static DoubleStream steps(double from, double to, double step) {
        return IntStream.rangeClosed(0, (int) Math.round((to - from) / step)).mapToDouble(count -> from + count * step);
    }

    private static boolean takes(Scenario scenario, Setting setting, double value) {
        try {
            setting.write(scenario, value);
            return true;
        } catch (BadInputException refused) {
            return false;
        }
    }
}
