package credence.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import credence.allocation.Allocation;
import credence.allocation.Problem;
import credence.allocation.Solution;
import credence.allocation.WorstCase;
import credence.io.Json;
import credence.io.MovesJson;
import credence.scenario.Numbers;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The plan for one unnamed item, with its worst case if that is asked for. */
record AllocationAnswer(Problem problem, Solution solution, boolean worstCase) implements SolveAnswer.Plan {
    @Override
    public double objective() {
        return solution.objective();
    }

    @Override
    public void print(String name, Terminal terminal) {
        Allocation plan = solution.allocation();
        terminal.out()
                .println(SolveAnswer.loss(name, solution.objective(), plan.movingCost()) + "; one more unit would save "
                        + Numbers.amount(plan.shadowPrice()) + ".");
        terminal.print(
                List.of("Region", "Allocation"),
                IntStream.range(0, problem.needs().size())
                        .mapToObj(region -> List.of(
                                problem.needs().get(region).terms().name(),
                                Numbers.fixed(plan.amount(region), problem.wholeUnits() ? 0 : 2)))
                        .toList());
        if (!plan.moves().isEmpty()) {
            terminal.print(
                    List.of("From", "To", "Move", "Cost"),
                    plan.moves().stream()
                            .map(move -> List.of(
                                    move.from(),
                                    move.to(),
                                    Numbers.fixed(move.amount(), problem.wholeUnits() ? 0 : 2),
                                    Numbers.fixed(move.cost(), 2)))
                            .toList());
        }
        if (worstCase) {
            print(WorstCase.against(problem, plan.amounts()), terminal);
        }
    }

    private void print(WorstCase worst, Terminal terminal) {
        List<List<String>> moved = worst.moves().stream()
                .filter(move -> move.to() != move.from())
                .map(move -> List.of(
                        problem.needs().get(move.region()).terms().name(),
                        Numbers.amount(move.from()),
                        Numbers.amount(move.to()),
                        Numbers.percent(move.mass())))
                .toList();
        if (worst.isOnlyALimit()) {
            terminal.out()
                    .println(
                            "The worst case exists only as a limit: ever less probability, moved ever further up, adds "
                                    + Numbers.fixed(worst.lossAtInfinity(), 2) + " to the loss.");
        } else if (moved.isEmpty()) {
            terminal.out().println("The worst case is the samples as they are.");
        }
        if (!moved.isEmpty()) {
            terminal.print(List.of("Worst case", "Moves from", "To", "Probability"), moved);
        }
    }

    private static void write(WorstCase worst, JsonGenerator out) throws IOException {
        out.writeObjectFieldStart("worstCase");
        out.writeArrayFieldStart("moves");
        for (WorstCase.Move move : worst.moves()) {
            out.writeStartObject();
            out.writeNumberField("region", move.region());
            Json.number(out, "from", move.from());
            Json.number(out, "to", move.to());
            Json.number(out, "mass", move.mass());
            out.writeEndObject();
        }
        out.writeEndArray();
        Json.number(out, "lossAtInfinity", worst.lossAtInfinity());
        out.writeEndObject();
    }

    @Override
    public void write(JsonGenerator out) throws IOException {
        Allocation plan = solution.allocation();
        Json.number(out, "objective", solution.objective());
        Json.numbers(out, "allocation", Arrays.stream(plan.amounts()).boxed().toList());
        Json.number(out, "shadowPrice", plan.shadowPrice());
        MovesJson.write(plan, out);
        if (worstCase) {
            write(WorstCase.against(problem, plan.amounts()), out);
        }
    }
}
