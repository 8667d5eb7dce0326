package credence.cli;

import credence.io.MapFile;
import credence.io.Samples;
import credence.io.ScenarioFile;
import credence.scenario.BadInputException;
import credence.scenario.Domain;
import credence.scenario.Input;
import credence.scenario.Method;
import credence.scenario.Numbers;
import credence.scenario.Records;
import credence.scenario.Scenario;
import credence.scenario.Setting;
import credence.scenario.SolverChoice;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that change a scenario wherever one is run, made from the inputs' own descriptions. */
final class Overrides {
    /** The solver comes last, because its limits apply to the others' new values. */
    static final List<Input> INPUTS = List.of(
            Input.BUDGET,
            Input.UNMET_COST,
            Input.SURPLUS_COST,
            Input.RULE,
            Input.FUSION,
            Input.AMBIGUITY,
            Input.RADIUS,
            Input.ORDER,
            Input.SAMPLING,
            Input.SAMPLES,
            Input.EVENTS,
            Input.TEST_EVENTS,
            Input.SEED,
            Input.WHOLE_UNITS,
            Input.DELAY,
            Input.SOLVER);

    private final Map<Input, OptionSpec> options = new LinkedHashMap<>();

    @Option(
            names = "--records",
            paramLabel = "TABLE",
            description =
                    "Use this table's events with the scenario's costs and method. Regions and sources match by name.")
    private @Nullable Path records;

    @Option(
            names = "--reports",
            paramLabel = "TABLE",
            description =
                    "Add this table's dated reports of the outcomes, so that each plan learns only from what was known then.")
    private @Nullable Path reports;

    @Option(
            names = "--map",
            paramLabel = "GEOJSON",
            description = "Give the regions their outlines. The property that has their names is found for you.")
    private @Nullable Path map;

    @picocli.CommandLine.Mixin
    private TableOptions table;

    @Spec
    void addOptions(CommandSpec spec) {
        for (Input input : INPUTS) {
            Domain domain = input.domain();
            OptionSpec.Builder option = OptionSpec.builder("--" + input.optionName())
                    .type(String.class)
                    .description(input.help().replace("%", "%%"))
                    .paramLabel(
                            domain.choices().isEmpty()
                                    ? domain.kind() == Domain.Kind.LEARNABLE ? "N|learned" : "N"
                                    : String.join("|", domain.choices()));
            if (domain.kind() == Domain.Kind.SWITCH) {
                option.type(Boolean.class).arity("0");
            }
            options.put(input, option.build());
        }
        options.values().forEach(spec::addOption);
    }

    /** Reads a scenario or a records table, or with no file takes the baseline, and applies the options. */
    Scenario load(@Nullable Path file, Terminal terminal) {
        Records replacement = records == null
                ? null
                : table.read(
                        records,
                        reports,
                        file != null && ScenarioFile.isScenario(file) ? ScenarioFile.leadTime(file) : 0,
                        terminal);
        Scenario scenario;
        if (file != null && ScenarioFile.isScenario(file)) {
            scenario = ScenarioFile.read(file, replacement, terminal::warn);
        } else {
            scenario = file == null
                    ? Samples.baseline()
                    : table.read(file, reports, 0, terminal).toScenario(String.valueOf(file.getFileName()));
            scenario = replacement == null ? scenario : replacement.into(scenario, terminal::warn);
        }
        if (reports != null) {
            Path main = records != null ? records : file == null || ScenarioFile.isScenario(file) ? null : file;
            scenario = table.addReports(scenario, reports, main, terminal);
        }
        if (map != null) {
            MapFile outlines = MapFile.read(map, scenario);
            outlines.warnings().forEach(terminal::warn);
            scenario = outlines.into(scenario);
        }
        return apply(scenario, terminal);
    }

    private Scenario apply(Scenario given, Terminal terminal) {
        Scenario scenario = given.with(Input.SOLVER, SolverChoice.EXACT.ordinal());
        for (Map.Entry<Input, OptionSpec> option : options.entrySet()) {
            Input input = option.getKey();
            Object typed = option.getValue().getValue();
            try {
                if (typed != null) {
                    scenario = Setting.of(input).override(scenario, input.parse(typed.toString(), Locale.ROOT));
                } else if (input == Input.SOLVER) {
                    scenario = scenario.with(input, Setting.of(input).read(given));
                }
            } catch (BadInputException bad) {
                throw bad.within("--" + input.optionName());
            }
            if (typed != null && scenario.isRecorded() && input.isSimulatedOnly()) {
                terminal.warn("--" + input.optionName() + " has no effect on records.");
            }
        }
        warnOfRobustness(given.method(), scenario.method(), terminal);
        return scenario;
    }

    private void warnOfRobustness(Method before, Method after, Terminal terminal) {
        String set = after.ambiguity().key();
        if (isTyped(Input.RADIUS) && !after.ambiguity().hasRadius()) {
            terminal.warn("--radius has no effect on the " + set + " set.");
        }
        if (!isTyped(Input.RADIUS)
                && before.learnsRadius()
                && !after.learnsRadius()
                && after.ambiguity().hasRadius()) {
            terminal.warn("The " + set + " set has no learned radius, so it uses " + Numbers.exact(after.radius())
                    + ". Give another with --radius.");
        }
        if (isTyped(Input.ORDER) && !after.uses(Input.ORDER)) {
            terminal.warn("--order has no effect on "
                    + (after.learnsRadius() ? "a learned radius." : "the " + set + " set."));
        }
    }

    private boolean isTyped(Input input) {
        return Objects.requireNonNull(options.get(input)).getValue() != null;
    }
}
