package credence.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import credence.io.Json;
import credence.io.ResultJson;
import credence.scenario.BadInputException;
import credence.scenario.Labels;
import credence.scenario.Numbers;
import credence.scenario.Scenario;
import credence.scenario.Setting;
import credence.study.Approach;
import credence.study.Findings;
import credence.study.Parallel;
import credence.study.Standing;
import credence.study.whatif.Sweep;
import credence.study.whatif.Sweepable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code credence sweep}. */
@Command(
        name = "sweep",
        description = "Runs a scenario at several values of one input, and compares the methods at each.")
final class SweepCommand extends Subcommand {
    private static final int SOURCES_IN_TABLE = 2;

    @Parameters(paramLabel = "FILE", description = "A scenario or a records table.")
    private Path file;

    @Option(
            names = "--vary",
            required = true,
            paramLabel = "NAME=V1,V2,...",
            description = {
                "The input and its values. NAME is INPUT[:SOURCE][:REGION], and a place left out means all of them:",
                "budget=400,500,none  rule=paper,adaptive",
                "stock-scale=0.5,1,1.5  moving-scale=0,1,2",
                "unmet-cost:North=2000,9000  noise:Drone=0,0.2",
                "relative-error:Drone:North=0.8,1,1.2"
            })
    private String vary;

    @Option(
            names = "--repeats",
            paramLabel = "R",
            description = "How many seeds each value is run on, the scenario's own first. Default: ${DEFAULT-VALUE}.")
    private int repeats = 1;

    @Option(names = "--json", description = "Print one JSON value in place of the summary.")
    private boolean json;

    @Mixin
    private Overrides overrides;

    @Override
    public void run() {
        Terminal terminal = terminal();
        Sweep sweep = sweep(overrides.load(file, terminal), terminal);
        if (repeats > 1
                && sweep.points().stream()
                        .anyMatch(point -> point.trial().runs().size() == 1)) {
            terminal.warn(
                    "Where another seed would change nothing, as with records and stratified samples, a value was run once."
                            + " Its standard errors are over the events.");
        }
        if (json) {
            Json.write(terminal.out(), out -> write(sweep, out));
        } else {
            print(sweep, terminal);
        }
    }

    private Sweep sweep(Scenario scenario, Terminal terminal) {
        int equals = vary.lastIndexOf('=');
        String name = equals < 0 ? vary : vary.substring(0, equals);
        Setting setting;
        List<Double> values;
        try {
            setting = Sweepable.parse(scenario, name);
            if (equals < 0 || vary.substring(equals + 1).isBlank()) {
                throw new BadInputException(name + " has no values. List them, as in " + name + "="
                        + Sweepable.suggest(scenario, setting).stream()
                                .map(setting.input().domain()::show)
                                .collect(Collectors.joining(","))
                        + ".");
            }
            values = Sweepable.values(
                    scenario, setting, List.of(vary.substring(equals + 1).split(",", -1)), Locale.ROOT);
        } catch (BadInputException bad) {
            throw bad.within("--vary");
        }
        return Sweep.run(
                scenario, setting, values, repeats, Parallel.everyCore(), terminal.progress("Sweeping"), soFar -> {});
    }

    private static void print(Sweep sweep, Terminal terminal) {
        Scenario scenario = sweep.scenario();
        Labels labels = scenario.labels();
        List<Approach> approaches = sweep.leaders(SOURCES_IN_TABLE);
        terminal.say(labels.name() + ": " + Findings.size(scenario), Findings.settings(scenario));
        terminal.say("", sweep.finding(), "", "Loss an event. " + sweep.basis());
        terminal.print(
                Stream.concat(
                                Stream.of(sweep.setting().input().optionName()),
                                approaches.stream().map(approach -> approach.label(scenario)))
                        .toList(),
                sweep.points().stream()
                        .map(point -> Stream.concat(
                                        Stream.of(sweep.show(point.value())),
                                        approaches.stream()
                                                .map(point.trial()::loss)
                                                .map(loss -> labels.money(loss.mean())
                                                        + (loss.count() < 2
                                                                ? ""
                                                                : " ±" + Numbers.compact(loss.margin()))))
                                .toList())
                        .toList());
        String leftOut = Findings.sourcesLeftOut(approaches, scenario);
        if (!leftOut.isEmpty()) {
            terminal.say(leftOut + "; --json has every method.");
        }
    }

    private static void write(Sweep sweep, JsonGenerator json) throws IOException {
        json.writeStartArray();
        for (Sweep.Point point : sweep.points()) {
            json.writeStartObject();
            switch (sweep.setting().input().domain().kind()) {
                case CHOICE -> json.writeStringField("value", sweep.show(point.value()));
                case SWITCH -> json.writeBooleanField("value", point.value() == 1);
                default -> Json.number(json, "value", point.value());
            }
            json.writeNumberField("repeats", point.trial().runs().size());
            json.writeArrayFieldStart("comparison");
            for (Standing standing : point.trial().comparison()) {
                json.writeStartObject();
                ResultJson.comparedFields(json, standing.approach().name(), standing.loss(), standing.difference());
                Json.number(json, "unmet", standing.unmet());
                Json.number(json, "surplus", standing.surplus());
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeEndObject();
        }
        json.writeEndArray();
    }
}
