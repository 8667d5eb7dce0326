package credence.scenario;

import credence.allocation.Terms;
import java.util.function.ToDoubleFunction;

/** A place that needs supplies. {@code demandFrom} and {@code demandTo} drive the simulation; the floor and cap bound the plans. */
public record Region(
        String name,
        double unmetCost,
        double surplusCost,
        double demandFrom,
        double demandTo,
        double minDemand,
        double maxDemand) {
    public Region {
        name = Names.check(name, "region");
        Input.UNMET_COST.check(unmetCost);
        Input.SURPLUS_COST.check(surplusCost);
        Input.DEMAND_FROM.check(demandFrom);
        Input.DEMAND_TO.check(demandTo);
        Input.MIN_DEMAND.check(minDemand);
        Input.MAX_DEMAND.check(maxDemand);
        if (unmetCost == 0 && surplusCost == 0) {
            throw new BadInputException(
                    "Both costs (unmetCost, surplusCost) are 0, so every plan is as good as any other. Raise one.");
        }
        if (demandFrom > demandTo) {
            throw new BadInputException("Demand (demand) runs from " + Numbers.exact(demandFrom) + " down to "
                    + Numbers.exact(demandTo) + ". The lowest must not be above the highest.");
        }
        if (minDemand > maxDemand) {
            throw new BadInputException(
                    "The demand floor (minDemand) is " + Numbers.exact(minDemand) + ", above the cap (maxDemand) of "
                            + Numbers.exact(maxDemand) + ". Lower the floor or raise the cap.");
        }
    }

    public static Region of(String name, ToDoubleFunction<Input> values) {
        return new Region(
                name,
                values.applyAsDouble(Input.UNMET_COST),
                values.applyAsDouble(Input.SURPLUS_COST),
                values.applyAsDouble(Input.DEMAND_FROM),
                values.applyAsDouble(Input.DEMAND_TO),
                values.applyAsDouble(Input.MIN_DEMAND),
                values.applyAsDouble(Input.MAX_DEMAND));
    }

    public double get(Input input) {
        return switch (input) {
            case UNMET_COST -> unmetCost;
            case SURPLUS_COST -> surplusCost;
            case DEMAND_FROM -> demandFrom;
            case DEMAND_TO -> demandTo;
            case MIN_DEMAND -> minDemand;
            case MAX_DEMAND -> maxDemand;
            default -> throw input.misplaced();
        };
    }

    public Terms terms() {
        return new Terms(name, unmetCost, surplusCost, minDemand, maxDemand);
    }
}
