package credence.cli;

import static org.assertj.core.api.Assertions.assertThat;

import credence.Recorded;
import credence.forecast.Event;
import credence.forecast.Normal;
import credence.io.ScenarioFile;
import credence.scenario.BadInputException;
import credence.scenario.Depots;
import credence.scenario.Input;
import credence.scenario.Journal;
import credence.scenario.Moving;
import credence.scenario.Records;
import credence.scenario.Scenario;
import credence.scenario.Season;
import credence.scenario.ledger.AfterEvent;
import credence.scenario.ledger.EventRecord;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Tiny plans that mix the edge cases: one region or source, gaps, zeros, no limit, delay, fixes, stock and a season. */
class OddPlansTest {
    private static final int PLANS = 60;
    private static final double NONE = Double.NaN;

    @TempDir
    private Path folder;

    @Test
    void everyCommandAnswersInWordsOrRefuses() {
        Random random = new Random(1);
        Path file = folder.resolve("odd.json");
        SoftAssertions softly = new SoftAssertions();
        int answered = 0;
        for (int number = 0; number < PLANS; number++) {
            Scenario plan = plan(random);
            ScenarioFile.write(plan, file);
            assertThat(ScenarioFile.read(file, warning -> {})).isEqualTo(plan);
            List<Invocation> calls = new ArrayList<>(List.of(
                    Invocation.of("run", file), Invocation.of("run", file, "--json"), Invocation.of("plan", file)));
            plan.records().forEach(event -> calls.add(Invocation.of("plan", file, "--event", event.name())));
            if (number % 30 == 0) {
                calls.add(Invocation.of("report", file, "-o", folder.resolve("r.pdf")));
                calls.add(Invocation.of("plan", file, "-o", folder.resolve("p.pdf")));
                calls.add(Invocation.of("run", file, "--out", folder.resolve("out")));
            }
            if (number % 10 == 0) {
                calls.add(Invocation.of("plan", file, "-o", folder.resolve("p.csv")));
                calls.add(Invocation.of("season", file));
                calls.add(Invocation.of("sweep", file, "--vary", "budget=0,10,none"));
            }
            for (Invocation call : calls) {
                softly.assertThat(call.status())
                        .as("plan %d: %s", number, call.err())
                        .isIn(0, 2);
                softly.assertThat(call.out() + call.err()).as("plan %d", number).doesNotContain("NaN", "Infinity");
                answered += call.status() == 0 ? 1 : 0;
            }
        }
        softly.assertAll();
        assertThat(answered).isGreaterThan(3 * PLANS);
    }

    private static Scenario plan(Random random) {
        while (true) {
            try {
                return drawn(random);
            } catch (BadInputException impossible) {
                // Such as minimums above the budget; the next draw may do.
            }
        }
    }

    private static Scenario drawn(Random random) {
        List<String> regions = List.of("Bay", "Coast", "Hills").subList(0, random.nextInt(1, 4));
        List<String> sources = List.of("Drone", "Ranger", "Model").subList(0, random.nextInt(1, 4));
        int events = random.nextInt(1, 5);
        int past = random.nextInt(events + 1);
        double size = pick(random, 0, 10, 10, 10);
        Scenario plan = new Records(
                        regions,
                        sources,
                        Recorded.ledger(IntStream.range(0, events)
                                .mapToObj(place ->
                                        event(random, place, regions.size(), sources.size(), size, place < past))
                                .toArray(Recorded[]::new)))
                .toScenario("Odd")
                .with(Input.BUDGET, pick(random, 0, 12, 40, Double.POSITIVE_INFINITY))
                .with(Input.RULE, pick(random, 0, 2, 3, 3, 3))
                .with(Input.DELAY, pick(random, 0, 0, 1))
                .with(Input.WHOLE_UNITS, pick(random, 0, 1))
                .with(Input.AT_LEAST, pick(random, 0, 0, 3));
        if (random.nextInt(3) == 0) {
            Scenario stocked = Depots.startStock(plan, pick(random, 0, 12, 40));
            stocked = stocked.withLogistics(stocked.logistics().withMoving(new Moving(100, 0, 50)));
            stocked = stocked.withSettings(stocked.settings().withAfterEvent(AfterEvent.values()[random.nextInt(3)]));
            EventRecord first = stocked.ledger().records().get(0);
            stocked = Journal.put(stocked, first.name(), Journal.withSupply(stocked, 0, first));
            plan = random.nextBoolean()
                    ? stocked
                    : Depots.stopStock(stocked).with(Input.BUDGET, pick(random, 12, Double.POSITIVE_INFINITY));
        }
        if (random.nextInt(3) == 0) {
            return plan.withSeason(new Season(random.nextInt(1, 5), pick(random, 0, 15, 100)));
        }
        return plan;
    }

    private static Recorded event(Random random, int place, int regions, int sources, double size, boolean past) {
        double gaps = pick(random, 0, 0, 0.4, 1);
        Recorded event = Recorded.of(new Event(
                        "W" + (place + 1),
                        IntStream.range(0, regions)
                                .mapToDouble(region -> past && random.nextInt(6) > 0 ? amount(random, size) : NONE)
                                .toArray(),
                        sources,
                        (region, source) -> random.nextDouble() < gaps
                                ? null
                                : random.nextBoolean()
                                        ? Normal.point(amount(random, size))
                                        : new Normal(amount(random, size), pick(random, 0, 2))))
                .withBudget(pick(random, NONE, NONE, NONE, 5, 30, Double.POSITIVE_INFINITY));
        return switch (random.nextInt(4)) {
            case 0 -> event.withSent(region -> pick(random, NONE, 0, 8, 8));
            case 1 -> event.withFixed(region -> pick(random, NONE, NONE, 0, 4));
            default -> event;
        };
    }

    private static double amount(Random random, double size) {
        return Math.rint(size * random.nextDouble(2));
    }

    private static double pick(Random random, double... values) {
        return values[random.nextInt(values.length)];
    }
}
