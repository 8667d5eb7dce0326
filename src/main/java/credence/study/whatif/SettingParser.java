package credence.study.whatif;

import credence.scenario.BadInputException;
import credence.scenario.Input;
import credence.scenario.Scenario;
import credence.scenario.Setting;
import credence.scenario.Words;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Finds the setting that a typed name stands for. */
final class SettingParser {
    private static final String SEPARATOR = ":";

    private SettingParser() {}

    static Setting parse(Scenario scenario, String name) {
        String[] parts = name.split(SEPARATOR, 2);
        Input input = input(scenario, parts[0].strip());
        Sweepable.check(scenario, input);
        if (parts.length == 1) {
            if (input == Input.INITIAL_TRUST) {
                throw new BadInputException("initial-trust needs a source, as in initial-trust:"
                        + scenario.sourceNames().get(0) + ".");
            }
            return Setting.of(input);
        }
        if (!Sweepable.hasRegion(input) && !Sweepable.hasSource(input)) {
            throw new BadInputException(
                    input.optionName() + " has one value for the whole scenario. Leave out \":" + parts[1] + "\".");
        }
        if (!Sweepable.hasSource(input)) {
            return new Setting(input, place(scenario.regionNames(), parts[1], "region"), Setting.ALL);
        }
        // A name may hold the separator itself, so the cut is wherever a source's name ends.
        String rest = parts[1];
        int cut = rest.length();
        while (Sweepable.hasRegion(input)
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

    /** By its option's name, or by that name as a scenario file spells it. */
    private static Input input(Scenario scenario, String typed) {
        List<String> names =
                Sweepable.inputs(scenario).stream().map(Input::optionName).toList();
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
