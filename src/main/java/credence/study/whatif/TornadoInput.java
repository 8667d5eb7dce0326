package credence.study.whatif;

import credence.scenario.BadInputException;
import credence.scenario.Domain;
import credence.scenario.Input;
import credence.scenario.Scenario;
import credence.scenario.Setting;
import credence.study.Progress;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One input of the tornado: settings that are scaled together, so that regions keep their differences. */
record TornadoInput(String label, List<Setting> settings) {
    /** With more regions than this, or more sources times regions, an input moves in all regions at once. */
    private static final int MOST_APART = 6;

    private static final List<Input> INPUTS = List.of(
            Input.STOCK_SCALE,
            Input.MOVING_SCALE,
            Input.BUDGET,
            Input.UNMET_COST,
            Input.SURPLUS_COST,
            Input.RELATIVE_ERROR,
            Input.NOISE,
            Input.SPREAD,
            Input.INITIAL_TRUST,
            Input.SEVERITY,
            Input.EVENTS,
            Input.RADIUS,
            Input.STEP,
            Input.PERTURBATION);

    /** Those of a scenario's inputs that have a size to scale. */
    static List<TornadoInput> all(Scenario scenario) {
        List<Input> offered = Sweepable.inputs(scenario);
        Map<Input, List<Setting>> settings =
                Setting.all(scenario).stream().collect(Collectors.groupingBy(Setting::input));
        List<TornadoInput> tornadoInputs = new ArrayList<>();
        for (Input input : INPUTS) {
            // Fewer records would also change the events that the loss is measured on.
            if (offered.contains(input) && !(input == Input.EVENTS && scenario.isRecorded())) {
                List<Setting> each = settings.getOrDefault(input, List.of(Setting.of(input)));
                boolean apart = each.size() <= MOST_APART && input != Input.INITIAL_TRUST;
                each.stream()
                        .collect(Collectors.groupingBy(
                                setting -> apart ? setting : new Setting(input, Setting.ALL, setting.source()),
                                LinkedHashMap::new,
                                Collectors.toList()))
                        .forEach((group, members) ->
                                tornadoInputs.add(new TornadoInput(group.label(scenario), members)));
            }
        }
        if (!scenario.isRecorded()) {
            tornadoInputs.add(new TornadoInput(
                    "Demand",
                    Stream.of(Input.DEMAND_FROM, Input.DEMAND_TO)
                            .flatMap(input -> settings.getOrDefault(input, List.of()).stream())
                            .toList()));
        }
        return tornadoInputs.stream()
                .filter(tornadoInput -> tornadoInput.settings.stream()
                        .mapToDouble(setting -> setting.read(scenario))
                        .anyMatch(value -> value > 0 && Double.isFinite(value)))
                .toList();
    }

    /** Empty where a fifth less or more would break a limit, as too little stock does. */
    Optional<Tornado.Variation> vary(Scenario scenario, Progress progress) {
        try {
            return Optional.of(new Tornado.Variation(
                    label, scale(scenario, 1 - Tornado.SHIFT, progress), scale(scenario, 1 + Tornado.SHIFT, progress)));
        } catch (BadInputException impossible) {
            return Optional.empty();
        }
    }

    /** The scenario with these settings multiplied, as far as their inputs allow. */
    private Scenario scale(Scenario scenario, double factor, Progress progress) {
        Scenario scaled = scenario;
        for (int place = 0; place < settings.size(); place++) {
            progress.checkCancelled();
            // A range grows from its top and shrinks from its bottom, so that it is never upside down.
            Setting setting = settings.get(factor > 1 ? settings.size() - 1 - place : place);
            Domain domain = setting.input().domain();
            double value = Math.max(domain.least(), Math.min(domain.most(), factor * setting.read(scenario)));
            if (setting.input() == Input.BUDGET) {
                value = Math.max(value, scenario.leastTotal());
            }
            scaled = setting.write(scaled, domain.kind() == Domain.Kind.WHOLE ? Math.rint(value) : value);
        }
        return scaled;
    }
}
