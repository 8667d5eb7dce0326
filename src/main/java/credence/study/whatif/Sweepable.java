package credence.study.whatif;

import credence.scenario.BadInputException;
import credence.scenario.Domain;
import credence.scenario.Input;
import credence.scenario.Limits;
import credence.scenario.Scenario;
import credence.scenario.Setting;
import credence.scenario.Words;
import credence.study.Demand;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Which inputs a scenario can be swept over, what they are called, and values to start with. */
public final class Sweepable {
    private static final String SEPARATOR = ":";

    private Sweepable() {}

    /** The inputs that could change this scenario's run, other than by chance. */
    public static List<Input> inputs(Scenario scenario) {
        return Arrays.stream(Input.values())
                .filter(input -> objection(scenario, input).isEmpty())
                .filter(input -> switch (input) {
                    case SEED, SOLVER -> false;
                    case STEP, PERTURBATION -> scenario.method().rule().hasStepSize();
                    case INITIAL_TRUST -> scenario.sources().size() > 1;
                    default -> true;
                })
                .toList();
    }

    public static boolean hasRegion(Input input) {
        return input.scope() == Input.Scope.REGION || input.scope() == Input.Scope.CELL;
    }

    public static boolean hasSource(Input input) {
        return input.scope() == Input.Scope.SOURCE || input.scope() == Input.Scope.CELL;
    }

    /**
     * Reads {@code INPUT[:SOURCE][:REGION]}, such as {@code budget}, {@code unmet-cost:North} or
     * {@code relative-error:Drone:North}. A place that is left out means all of them.
     *
     * @throws BadInputException with the names that would do
     */
    public static Setting parse(Scenario scenario, String name) {
        String[] parts = name.split(SEPARATOR, 2);
        Input input = input(scenario, parts[0].strip());
        check(scenario, input);
        if (parts.length == 1) {
            if (input == Input.INITIAL_TRUST) {
                throw new BadInputException("initial-trust needs a source, as in initial-trust:"
                        + scenario.sourceNames().get(0) + ".");
            }
            return Setting.of(input);
        }
        if (!hasRegion(input) && !hasSource(input)) {
            throw new BadInputException(
                    input.optionName() + " has one value for the whole scenario. Leave out \":" + parts[1] + "\".");
        }
        if (!hasSource(input)) {
            return new Setting(input, place(scenario.regionNames(), parts[1], "region"), Setting.ALL);
        }
        // A name may hold the separator itself, so the cut is wherever a source's name ends.
        String rest = parts[1];
        int cut = rest.length();
        while (hasRegion(input)
                && find(scenario.sourceNames(), rest.substring(0, cut)) < 0
                && rest.lastIndexOf(SEPARATOR, cut - 1) >= 0) {
            cut = rest.lastIndexOf(SEPARATOR, cut - 1);
        }
        int source = place(scenario.sourceNames(), rest.substring(0, cut), "source");
        return new Setting(
                input,
                cut == rest.length() ? Setting.ALL : place(scenario.regionNames(), rest.substring(cut + 1), "region"),
                source);
    }

    /**
     * Reads the items of a typed list.
     *
     * @throws BadInputException for the first that the scenario cannot take
     */
    public static List<Double> values(Scenario scenario, Setting setting, List<String> typed, Locale locale) {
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

    /** Every choice, or a few round numbers about the present value. */
    public static List<Double> suggest(Scenario scenario, Setting setting) {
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
            case RADIUS ->
                steps(0, 1, 0.125)
                        .map(share -> share
                                * round(Math.max(
                                        2 * now,
                                        0.2
                                                * Demand.anEvent(scenario)
                                                / Math.sqrt(scenario.regions().size()))));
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
                input.domain().most() <= 2 && input.domain().kind() != Domain.Kind.NUMBER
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

    /**
     * Nine evenly spaced values from one end to the other, or fewer where the input takes whole numbers only.
     *
     * @throws BadInputException if an end is "no limit"
     */
    public static List<Double> between(Input input, double from, double to) {
        if (Double.isInfinite(from) || Double.isInfinite(to)) {
            throw new BadInputException(
                    "A range needs a number at each end. For no limit, use a list: 400, 800, none.");
        }
        return steps(0, 1, 0.125)
                .map(share -> from + share * (to - from))
                .map(value -> input.domain().contains(0.5) ? tidy(value, 12) : Math.rint(value))
                .distinct()
                .boxed()
                .toList();
    }

    static String label(Scenario scenario, Setting setting) {
        boolean sources = hasSource(setting.input()) && setting.source() == Setting.ALL;
        boolean regions = hasRegion(setting.input()) && setting.region() == Setting.ALL;
        return setting.label(scenario) + (sources ? " of every source" : regions ? " in every region" : "");
    }

    static void check(Scenario scenario, Input input) {
        objection(scenario, input).ifPresent(reason -> {
            throw new BadInputException(input.optionName() + " " + reason);
        });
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

    private static Optional<String> objection(Scenario scenario, Input input) {
        if (input.scope() == Input.Scope.SEASON) {
            return Optional.of(
                    "changes only the season, not a run. Use 'credence season --" + input.optionName() + "'.");
        }
        if (input == Input.BUDGET && scenario.hasStock()) {
            return Optional.of(
                    "is replaced by the stock on hand (onHand) in this scenario. Vary a cost or the method.");
        }
        if (input.scope() == Input.Scope.CHANGE) {
            return Optional.of("belongs to one change of a source, and cannot be swept. Edit it in the scenario.");
        }
        return scenario.isRecorded() && input.isSimulatedOnly()
                ? Optional.of(
                        "describes simulated events, and means nothing for records. Vary a cost, the budget or the method.")
                : Optional.empty();
    }

    /** By its option's name, or by that name as a scenario file spells it. */
    private static Input input(Scenario scenario, String typed) {
        List<String> names = inputs(scenario).stream().map(Input::optionName).toList();
        return Arrays.stream(Input.values())
                .filter(input -> input.optionName().replace("-", "").equalsIgnoreCase(typed.replaceAll("[-_]", "")))
                .findFirst()
                .orElseThrow(() -> new BadInputException("There is no input called \"" + typed + "\". Did you mean "
                        + Words.nearest(typed, names) + "? The inputs are " + String.join(", ", names)
                        + ". For one region or source, write unmet-cost:"
                        + scenario.regionNames().get(0) + " or initial-trust:"
                        + scenario.sourceNames().get(0) + SEPARATOR
                        + scenario.regionNames().get(0) + "."));
    }

    private static int place(List<String> names, String typed, String noun) {
        int found = find(names, typed);
        if (found < 0) {
            throw new BadInputException("There is no " + noun + " called \"" + typed.strip() + "\". Did you mean "
                    + Words.nearest(typed, names) + "? The " + noun + "s are " + Words.list(names) + ".");
        }
        return found;
    }

    private static int find(List<String> names, String typed) {
        int exact = names.indexOf(typed.strip());
        return exact >= 0
                ? exact
                : IntStream.range(0, names.size())
                        .filter(place -> names.get(place).equalsIgnoreCase(typed.strip()))
                        .findFirst()
                        .orElse(-1);
    }
}
