package credence.study.plan;

import credence.forecast.Event;
import credence.forecast.Normal;
import credence.io.ScenarioFile;
import credence.scenario.Journal;
import credence.scenario.Scenario;
import credence.scenario.ledger.EventRecord;
import credence.scenario.ledger.HistoryItem;
import credence.study.Progress;
import credence.study.Study;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Plans with two regions and one source, whose forecasts are taken as they stand. */
record ItemPlans(Path folder) {
    /** @param keys JSON with single quotes, which has the regions */
    Scenario read(String keys) {
        String json = "{'format': 3, 'unit': 'people', 'sources': [{'name': 'Drone'}], 'records': [],"
                + " 'method': {'rule': 'accuracy', 'radius': 0, 'wholeUnits': true, 'samples': 20}, " + keys + "}";
        try {
            return ScenarioFile.read(
                    Files.writeString(folder.resolve("plan.json"), json.replace('\'', '"')), warning -> {});
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    Scenario reopened(Scenario scenario) {
        ScenarioFile.write(scenario, folder.resolve("saved.json"));
        return ScenarioFile.read(folder.resolve("saved.json"), warning -> {});
    }

    static Scenario forecast(Scenario scenario, String event, double sd, double... need) {
        return Journal.put(
                scenario,
                event,
                new Event(
                        event,
                        new double[] {Double.NaN, Double.NaN},
                        1,
                        (region, source) -> new Normal(need[region], sd)));
    }

    static Scenario outcome(Scenario scenario, String event, double... need) {
        EventRecord record = Journal.record(scenario, event);
        return Journal.edit(scenario, event, record.withEvent(record.event().withActuals(region -> need[region])));
    }

    static Scenario issue(Scenario scenario, String event) {
        return planFor(scenario, event).issue(HistoryItem.now(), "1", List.of());
    }

    static EventPlan planFor(Scenario scenario, String event) {
        return Study.run(scenario).plans().require(event, Progress.NONE);
    }
}
