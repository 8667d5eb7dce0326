package credence.study.plan;

import credence.allocation.Allocation;
import credence.scenario.Labels;
import credence.scenario.ledger.Supply;
import credence.study.Progress;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A draft's plan, with what its fixed amounts and its fair shares cost, and what one more unit would save. */
final class DraftSolution {
    private final Draft draft;
    private final Draft.Choice chosen;
    private final List<String> notes = new ArrayList<>();
    private final double oneMore;

    /** @param replayed the run's plan for the event, if it was made on the same supply and terms */
    DraftSolution(Draft draft, @Nullable Allocation replayed, Progress progress, BooleanSupplier stop) {
        this.draft = draft;
        Draft free = draft.withItems(ItemDraft::withoutFixes);
        Supplier<Draft.Choice> unfixed = () -> replayed == null ? free.solve(progress, stop) : free.priced(replayed);
        this.chosen = draft.hasFixes() ? draft.solve(progress, stop) : unfixed.get();
        Labels labels = draft.scenario().labels();
        // A search that was cut short would put its own gap down to the fixes.
        if (draft.hasFixes() && !stop.getAsBoolean()) {
            notes.add(Wording.fixes(draft, chosen.cost() - unfixed.get().cost()));
        }
        if (!draft.fairness().isEmpty()) {
            double cost = stop.getAsBoolean()
                    ? Double.NaN
                    : chosen.cost()
                            - draft.withoutFairness().solve(progress, stop).cost();
            notes.add(Wording.fairness(labels, draft.fairness(), chosen.reached(), cost));
        }
        Wording.gap(labels, chosen).ifPresent(notes::add);
        SeasonStock season = draft.season();
        if (season != null) {
            notes.add(Wording.season(draft.scenario(), season, chosen.amounts().get(0), chosen.unitWorth()));
        }
        // The shadow price is a slope, which says little of a whole unit where demands are small.
        this.oneMore = draft.items().get(0).supply() instanceof Supply.Budget budget
                        && !draft.scenario().supplies().hasItems()
                        && chosen.amounts().get(0).shadowPrice() > 0
                ? chosen.cost()
                        - draft.withItems(item -> item.withSupply(new Supply.Budget(budget.units() + 1)))
                                .solve(progress, stop)
                                .cost()
                : 0;
    }

    Draft draft() {
        return draft;
    }

    Draft.Choice chosen() {
        return chosen;
    }

    List<String> notes() {
        return List.copyOf(notes);
    }

    /** What the plan for one more unit of budget is expected to save. */
    double oneMore() {
        return oneMore;
    }
}
