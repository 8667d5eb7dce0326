package credence.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import credence.chart.HeatFigure;
import credence.chart.SeasonFigures;
import credence.io.Json;
import credence.io.ResultJson;
import credence.scenario.BadInputException;
import credence.scenario.Input;
import credence.scenario.Labels;
import credence.scenario.Numbers;
import credence.scenario.Scenario;
import credence.scenario.Season;
import credence.study.Band;
import credence.study.Findings;
import credence.study.Parallel;
import credence.study.season.Policy;
import credence.study.season.PolicyStanding;
import credence.study.season.SeasonResult;
import credence.study.season.SeasonStudy;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code credence season}. */
@Command(
        name = "season",
        description = "Compares ways to make one stock last many events, and gives the rule to act on.")
final class SeasonCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "A scenario or a records table.")
    private Path file;

    @Option(
            names = "--stock",
            paramLabel = "S",
            description =
                    "What there is for the whole season. Default: the scenario's, or about 80%% of the expected demand.")
    private @Nullable String stock;

    @Option(
            names = "--season-events",
            paramLabel = "T",
            description = "How many events the stock has to last. Default: the scenario's, or 20.")
    private @Nullable String events;

    @Option(names = "--repeats", paramLabel = "R", description = "How many seasons to play. Default: ${DEFAULT-VALUE}.")
    private int repeats = SeasonStudy.SEASONS;

    @Option(names = "--json", description = "Print one JSON value in place of the summary.")
    private boolean json;

    @Mixin
    private Overrides overrides;

    @Override
    public void run() {
        Terminal terminal = terminal();
        Scenario scenario = overrides.load(file, terminal);
        SeasonResult result = SeasonStudy.run(
                scenario.withSeason(season(scenario, terminal)),
                repeats,
                Parallel.everyCore(),
                terminal.progress("Playing seasons"));
        if (json) {
            if (scenario.isRecorded()) {
                terminal.warn(SeasonStudy.assumption(result.scenario()));
            }
            Json.write(terminal.out(), out -> write(result, terminal.warnings(), out));
        } else {
            print(result, terminal);
        }
    }

    private Season season(Scenario scenario, Terminal terminal) {
        Season given = SeasonStudy.seasonOf(scenario);
        int length = events == null ? given.events() : (int) read(Input.SEASON_EVENTS, events);
        if (stock != null || scenario.season() != null || !SeasonStudy.isPossible(scenario)) {
            return new Season(length, stock == null ? given.stock() : read(Input.STOCK, stock));
        }
        Season suggested = SeasonStudy.suggest(scenario, length);
        terminal.warn("The scenario has no stock, so " + scenario.labels().quantity(suggested.stock())
                + " are assumed, about 80% of what the season would use. Give yours with --stock.");
        return suggested;
    }

    private static double read(Input input, String typed) {
        try {
            return input.parse(typed, Locale.ROOT);
        } catch (BadInputException bad) {
            throw bad.within("--" + input.optionName());
        }
    }

    private static void print(SeasonResult result, Terminal terminal) {
        Scenario scenario = result.scenario();
        Labels labels = scenario.labels();
        terminal.say(
                labels.name() + ": " + Findings.size(scenario),
                Findings.settings(scenario),
                SeasonStudy.assumption(result.scenario()));
        terminal.say("", result.finding(), "", "Loss a season, over " + Numbers.count(result.seasons(), "season"));
        terminal.print(
                List.of("Policy", "Mean", "Std. error", "Short", "Unused", "More than Hold back (95% interval)"),
                result.comparison().stream()
                        .map(standing -> List.of(
                                standing.policy().label(),
                                labels.money(standing.loss().mean()),
                                labels.money(standing.loss().standardError()),
                                Numbers.amount(standing.unmet()),
                                Numbers.amount(standing.unused()),
                                standing.policy() == Policy.HOLD_BACK
                                        ? ""
                                        : standing.difference().describe(labels::money)))
                        .toList());
        terminal.say(
                "", result.rule(result.season().stock(), result.season().events()), "", "What a unit kept is worth");
        HeatFigure rule = SeasonFigures.rule(result);
        terminal.print(
                Stream.concat(Stream.of("Stock left"), rule.columns().stream()).toList(),
                IntStream.range(0, rule.rows().size())
                        .mapToObj(row -> Stream.concat(
                                        Stream.of(rule.rows().get(row)),
                                        IntStream.range(0, rule.columns().size())
                                                .mapToObj(column -> rule.scale()
                                                        .format()
                                                        .apply(rule.cells().at(column, row))))
                                .toList())
                        .toList());
    }

    private static void write(SeasonResult result, List<String> warnings, JsonGenerator json) throws IOException {
        Season season = result.season();
        json.writeStartObject();
        Json.number(json, "stock", season.stock());
        json.writeNumberField("events", season.events());
        json.writeNumberField("repeats", result.seasons());
        json.writeArrayFieldStart("comparison");
        for (PolicyStanding standing : result.comparison()) {
            json.writeStartObject();
            ResultJson.comparedFields(json, standing.policy().label(), standing.loss(), standing.difference());
            Json.number(json, "unmet", standing.unmet());
            Json.numbers(
                    json, "stockLeft", standing.left().stream().map(Band::mean).toList());
            json.writeEndObject();
        }
        json.writeEndArray();
        Json.number(json, "unitWorth", result.value().worth(season.stock(), season.events()));
        Json.texts(json, "warnings", warnings);
        json.writeEndObject();
    }
}
