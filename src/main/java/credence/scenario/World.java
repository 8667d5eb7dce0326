package credence.scenario;

import java.util.function.ToDoubleFunction;

/** How many events are simulated, and how. Records use only the seed. */
public record World(int events, int testEvents, double severity, long seed) {
    public World {
        Input.EVENTS.check(events);
        Input.TEST_EVENTS.check(testEvents);
        Input.SEVERITY.check(severity);
        Input.SEED.check((double) seed);
    }

    public static World of(ToDoubleFunction<Input> values) {
        return new World(
                (int) values.applyAsDouble(Input.EVENTS),
                (int) values.applyAsDouble(Input.TEST_EVENTS),
                values.applyAsDouble(Input.SEVERITY),
                (long) values.applyAsDouble(Input.SEED));
    }

    double get(Input input) {
        return switch (input) {
            case EVENTS -> events;
            case TEST_EVENTS -> testEvents;
            case SEVERITY -> severity;
            case SEED -> (double) seed;
            default -> throw input.misplaced();
        };
    }
}
