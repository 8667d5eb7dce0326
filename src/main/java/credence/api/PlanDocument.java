package credence.api;

import credence.forecast.Event;
import credence.forecast.Forecast;
import credence.forecast.Normal;
import credence.io.ScenarioFile;
import credence.io.records.Notices;
import credence.io.records.RecordsFile;
import credence.io.records.TableChoices;
import credence.scenario.BadInputException;
import credence.scenario.Input;
import credence.scenario.Journal;
import credence.scenario.Limits;
import credence.scenario.Numbers;
import credence.scenario.Scenario;
import credence.scenario.Words;
import credence.study.Progress;
import credence.study.Study;
import credence.study.plan.EventPlans;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

/**
 * A planner's regions, sources, costs and real events. It is immutable: each change gives a new document, and nothing
 * reaches the disk before {@link #save}. Naming an event that the document lacks adds it after the others.
 *
 * <p>Bad input throws a {@link BadInputException}, whose message names the cause and the remedy.
 */
public final class PlanDocument {
    private final Scenario scenario;
    private final List<String> readingWarnings;

    private PlanDocument(Scenario scenario, List<String> readingWarnings) {
        this.scenario = scenario;
        this.readingWarnings = List.copyOf(readingWarnings);
    }

    /** Reads a saved plan, or a table of forecasts and outcomes. A simulation is refused, as its events are invented. */
    public static PlanDocument open(Path file) {
        List<String> warnings = new ArrayList<>();
        Notices doubts = notice -> {
            if (notice.isDoubt()) {
                warnings.add(notice.text());
            }
        };
        Scenario scenario = ScenarioFile.isScenario(file)
                ? ScenarioFile.read(file, warnings::add)
                : RecordsFile.read(file, TableChoices.NONE, Progress.NONE, doubts)
                        .toScenario(String.valueOf(file.getFileName()));
        if (!scenario.isRecorded()) {
            throw new BadInputException(
                    file + " is a simulation, which has no real event to plan. Give a plan or a records table.");
        }
        return new PlanDocument(scenario, warnings);
    }

    public List<String> regions() {
        return scenario.regionNames();
    }

    public List<String> sources() {
        return scenario.sourceNames();
    }

    /** Sets the units for each event that has no budget of its own. Positive infinity is no limit. */
    public PlanDocument withBudget(double units) {
        return with(scenario.with(Input.BUDGET, units));
    }

    /** Enters a forecast of one number. How far it may be off is learned from the outcomes. */
    public PlanDocument withForecast(String event, String region, String source, double value) {
        return withForecast(event, region, source, Normal.point(checked(value, "A forecast")));
    }

    /** Enters a forecast with its standard deviation. */
    public PlanDocument withForecast(String event, String region, String source, double mean, double sd) {
        return withForecast(
                event, region, source, new Normal(checked(mean, "A forecast"), checked(sd, "A standard deviation")));
    }

    /** Records what a region really got. An event that was open keeps today's budget or stock from then on. */
    public PlanDocument withSent(String event, String region, double units) {
        Event known = Journal.find(scenario, event);
        return with(known.withSent(replacing(known::sent, region, checked(units, "An amount sent"))));
    }

    /** Records what a region really needed. An event that was open keeps today's budget or stock from then on. */
    public PlanDocument withOutcome(String event, String region, double demand) {
        Event known = Journal.find(scenario, event);
        return with(known.withActuals(replacing(known::actual, region, checked(demand, "A real demand"))));
    }

    /** Learns from every outcome, and plans the first event after the last one. Empty if none has a forecast. */
    public Optional<Plan> nextPlan() {
        return scenario.records().isEmpty()
                ? Optional.empty()
                : new EventPlans(Study.run(scenario), Progress.NONE)
                        .next()
                        .map(plan -> Plan.of(plan.withWarnings(readingWarnings)));
    }

    /** Writes a plan file (.json) that the window opens, whole or not at all. It never replaces a table. */
    public void save(Path file) {
        if (!ScenarioFile.isScenario(file)) {
            throw new BadInputException(file + " is a table's name, and a plan is saved as JSON. End it in .json.");
        }
        ScenarioFile.write(scenario, file);
    }

    private PlanDocument withForecast(String event, String region, String source, Forecast forecast) {
        return with(Journal.find(scenario, event)
                .withForecast(place(regions(), region, "region"), place(sources(), source, "source"), forecast));
    }

    private PlanDocument with(Event event) {
        Event edited = Journal.edited(scenario, Journal.find(scenario, event.name()), event);
        return with(Journal.put(scenario, event.name(), edited));
    }

    private PlanDocument with(Scenario edited) {
        return new PlanDocument(edited, readingWarnings);
    }

    private IntToDoubleFunction replacing(IntToDoubleFunction values, String region, double value) {
        int chosen = place(regions(), region, "region");
        return place -> place == chosen ? value : values.applyAsDouble(place);
    }

    private static int place(List<String> names, String name, String noun) {
        if (!names.contains(name)) {
            throw new BadInputException("There is no " + noun + " called \"" + name + "\". Did you mean \""
                    + Words.nearest(name, names) + "\"?");
        }
        return names.indexOf(name);
    }

    private static double checked(double value, String what) {
        if (!(value >= 0 && value <= Limits.MAGNITUDE)) {
            throw new BadInputException(
                    what + " is " + value + ". Use a number from 0 to " + Numbers.exact(Limits.MAGNITUDE) + ".");
        }
        return value;
    }
}
