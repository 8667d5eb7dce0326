package credence.study.whatif;

import credence.scenario.BadInputException;
import credence.scenario.Input;
import credence.scenario.Scenario;
import credence.scenario.Setting;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Which inputs a scenario can be swept over. It hands their names to {@link SettingParser}, and their values to {@link SweepValues}. */
public final class Sweepable {
    private Sweepable() {}

    /** The inputs that could change this scenario's run, other than by chance. */
    public static List<Input> inputs(Scenario scenario) {
        return Arrays.stream(Input.values())
                .filter(input -> objection(scenario, input).isEmpty())
                .filter(input -> switch (input) {
                    case SEED, SOLVER -> false;
                    case INITIAL_TRUST -> scenario.sources().size() > 1;
                    default -> scenario.method().uses(input);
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
        return SettingParser.parse(scenario, name);
    }

    /**
     * Reads the items of a typed list.
     *
     * @throws BadInputException for the first that the scenario cannot take
     */
    public static List<Double> values(Scenario scenario, Setting setting, List<String> typed, Locale locale) {
        return SweepValues.parse(scenario, setting, typed, locale);
    }

    /** Every choice, or a few round numbers about the present value. */
    public static List<Double> suggest(Scenario scenario, Setting setting) {
        return SweepValues.suggest(scenario, setting);
    }

    /**
     * Nine evenly spaced values from one end to the other, or fewer where the input takes whole numbers only.
     *
     * @throws BadInputException if an end is "no limit"
     */
    public static List<Double> between(Input input, double from, double to) {
        return SweepValues.between(input, from, to);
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

    private static Optional<String> objection(Scenario scenario, Input input) {
        if (scenario.supplies().hasItems()
                && (input.scope() == Input.Scope.WHAT_IF || Setting.of(input).isSetByItems(scenario))) {
            return Optional.of(
                    "cannot be swept with items, where a run judges the forecasts of need alone. Vary the method.");
        }
        if ((input == Input.BUDGET || input == Input.STOCK) && scenario.hasStock()) {
            return Optional.of(
                    "is replaced by the stock on hand (onHand) in this scenario. Vary that by a factor, as in "
                            + Input.STOCK_SCALE.optionName() + "=0.5,1,1.5.");
        }
        if (input.scope() == Input.Scope.WHAT_IF && !scenario.hasStock()) {
            return Optional.of("is for stock on hand (onHand), and this scenario has none. Vary the budget.");
        }
        if (input == Input.MOVING_SCALE && Setting.of(input).write(scenario, 0).equals(scenario)) {
            return Optional.of("would change nothing, as moving is free in this scenario. Give it a cost first.");
        }
        if (input.scope() == Input.Scope.SEASON) {
            return Optional.of(
                    "changes only the season, not a run. Use 'credence season --" + input.optionName() + "'.");
        }
        if (input.scope() == Input.Scope.CHANGE) {
            return Optional.of("belongs to one change of a source, and cannot be swept. Edit it in the scenario.");
        }
        return scenario.isRecorded() && input.isSimulatedOnly()
                ? Optional.of(
                        "describes simulated events, and means nothing for records. Vary a cost, the budget or the method.")
                : Optional.empty();
    }
}
