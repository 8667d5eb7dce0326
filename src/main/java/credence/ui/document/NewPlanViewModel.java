package credence.ui.document;

import credence.scenario.BadInputException;
import credence.scenario.Depots;
import credence.scenario.Input;
import credence.scenario.Labels;
import credence.scenario.Method;
import credence.scenario.Region;
import credence.scenario.Scenario;
import credence.scenario.Source;
import credence.scenario.World;
import credence.scenario.ledger.AfterEvent;
import credence.scenario.ledger.Ledger;
import java.util.Arrays;
import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** What has been typed for a new plan. */
final class NewPlanViewModel {
    final StringProperty name = new SimpleStringProperty("");
    final StringProperty regions = new SimpleStringProperty("");
    final StringProperty sources = new SimpleStringProperty("");
    final StringProperty unit = new SimpleStringProperty("");
    final StringProperty currency = new SimpleStringProperty(Labels.named("").currency());
    final StringProperty unmetCost = standard(Input.UNMET_COST);
    final StringProperty surplusCost = standard(Input.SURPLUS_COST);
    final StringProperty budget = new SimpleStringProperty("");
    final BooleanProperty wholeUnits = new SimpleBooleanProperty();

    /** 0 for a budget, and otherwise one more than the position of an {@link AfterEvent}. */
    final IntegerProperty supply = new SimpleIntegerProperty();

    /**
     * An empty plan with equal trust.
     *
     * @throws BadInputException with the first thing to correct
     */
    Scenario plan() {
        List<String> places = names(regions.get(), "Name at least one region: a place that you send to.");
        List<String> forecasters = names(sources.get(), "Name at least one source: whoever gives you a forecast.");
        double unmet = Input.UNMET_COST.parse(unmetCost.get());
        double surplus = Input.SURPLUS_COST.parse(surplusCost.get());
        Scenario plan = new Scenario(
                        new Labels(name.get(), "", unit.get(), currency.get()),
                        budget.get().isBlank() ? Double.POSITIVE_INFINITY : Input.BUDGET.parse(budget.get()),
                        places.stream()
                                .map(place -> Region.of(place, input -> switch (input) {
                                    case UNMET_COST -> unmet;
                                    case SURPLUS_COST -> surplus;
                                    default -> input.standard();
                                }))
                                .toList(),
                        forecasters.stream()
                                .map(source -> Source.standard(source, places.size(), 1.0 / forecasters.size()))
                                .toList(),
                        World.of(Input::standard),
                        Method.recommended(),
                        null,
                        List.of())
                .with(Input.WHOLE_UNITS, wholeUnits.get() ? 1 : 0)
                .withLedger(Ledger.EMPTY_PLAN);
        if (supply.get() == 0) {
            return plan;
        }
        if (Double.isInfinite(plan.budget())) {
            throw new BadInputException("Say how much the depot has to start with. More depots can be added later.");
        }
        return Depots.startStock(
                plan.withSettings(plan.settings().withAfterEvent(AfterEvent.values()[supply.get() - 1])),
                plan.budget());
    }

    /** One a line, or a row pasted from a spreadsheet. Commas part them only where nothing else does. */
    private static List<String> names(String typed, String ifNone) {
        String text = typed.strip();
        List<String> names = Arrays.stream(text.split(text.contains("\n") || text.contains("\t") ? "[\\n\\t]" : "[,;]"))
                .map(String::strip)
                .filter(name -> !name.isEmpty())
                .toList();
        if (names.isEmpty()) {
            throw new BadInputException(ifNone);
        }
        return names;
    }

    private static StringProperty standard(Input input) {
        return new SimpleStringProperty(input.domain().show(input.standard()));
    }
}
