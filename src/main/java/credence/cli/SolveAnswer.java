package credence.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import credence.io.Json;
import credence.scenario.Numbers;
import credence.scenario.Words;
import credence.supply.Fairness;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;

/** What {@code credence solve} says of one problem. */
interface SolveAnswer {
    /** @param name the problem's name in a list; empty if it stands alone */
    void print(String name, Terminal terminal);

    /** Adds to the problem's open object. */
    void write(JsonGenerator json) throws IOException;

    /** The first words of an answer. */
    static String loss(String name, double objective, double movingCost) {
        return (name.isEmpty() ? "Worst" : name + ": worst") + " expected loss " + Numbers.fixed(objective, 2)
                + (movingCost == 0 ? "" : ", including " + Numbers.fixed(movingCost, 2) + " for moving");
    }

    /** A problem whose limits cannot be kept. */
    record NoPlan(String reason) implements SolveAnswer {
        @Override
        public void print(String name, Terminal terminal) {
            terminal.out().println(name + " has no plan. " + reason);
        }

        @Override
        public void write(JsonGenerator json) throws IOException {
            json.writeNullField("objective");
            json.writeStringField("reason", reason);
        }
    }

    /** An answer with amounts. */
    interface Plan extends SolveAnswer {
        double objective();
    }

    /**
     * A plan, and what came of each rule of fairness that it keeps.
     *
     * @param items their names, or none for one unnamed item
     */
    record Fair(Plan plan, List<String> items, List<Outcome> outcomes) implements SolveAnswer {
        /**
         * @param levels what each item reached
         * @param cost what the rule adds to the objective
         */
        record Outcome(Fairness rule, double asked, List<Double> levels, double cost) {}

        @Override
        public void print(String name, Terminal terminal) {
            plan.print(name, terminal);
            outcomes.forEach(outcome -> terminal.say(describe(outcome)));
        }

        @Override
        public void write(JsonGenerator json) throws IOException {
            plan.write(json);
            for (Outcome outcome : outcomes) {
                json.writeObjectFieldStart(outcome.rule().key());
                Json.number(json, "asked", outcome.asked());
                Json.numbers(json, "reached", outcome.levels());
                Json.number(json, "cost", outcome.cost());
                json.writeEndObject();
            }
        }

        private String describe(Outcome outcome) {
            List<Double> levels = outcome.levels();
            List<String> lower = IntStream.range(0, levels.size())
                    .filter(item -> levels.get(item) < outcome.asked())
                    .mapToObj(
                            item -> roundedDown(levels.get(item)) + (items.isEmpty() ? "" : " for " + items.get(item)))
                    .toList();
            String wanted = outcome.rule().label() + " of " + Numbers.amount(100 * outcome.asked()) + "%";
            String price = " costs " + (outcome.cost() < 0.005 ? "nothing." : Numbers.fixed(outcome.cost(), 2) + ".");
            return lower.isEmpty()
                    ? "A " + wanted + price
                    : "There is too little for a " + wanted + ". The most that every region can have is "
                            + Words.list(lower) + ", which" + price;
        }

        private static String roundedDown(double level) {
            return Numbers.amount(Math.floor(1000 * level + 1e-9) / 10) + "%";
        }
    }
}
