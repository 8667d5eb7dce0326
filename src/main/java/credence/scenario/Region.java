package credence.scenario;

import credence.allocation.Terms;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A place that needs supplies. {@code demandFrom} and {@code demandTo} drive the simulation, {@code minDemand} and
 * {@code maxDemand} bound the demand that plans assume, and {@code atLeast} and {@code atMost} bound what they give.
 */
public record Region(
        String name,
        double unmetCost,
        double surplusCost,
        double demandFrom,
        double demandTo,
        double minDemand,
        double maxDemand,
        double atLeast,
        double atMost,
        @Nullable Outline outline) {
    public Region {
        name = Names.check(name, "region");
        Input.UNMET_COST.check(unmetCost);
        Input.SURPLUS_COST.check(surplusCost);
        Input.DEMAND_FROM.check(demandFrom);
        Input.DEMAND_TO.check(demandTo);
        Input.MIN_DEMAND.check(minDemand);
        Input.MAX_DEMAND.check(maxDemand);
        Input.AT_LEAST.check(atLeast);
        Input.AT_MOST.check(atMost);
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
        if (atLeast > atMost) {
            throw new BadInputException(
                    "The least to send (atLeast) is " + Numbers.exact(atLeast) + ", above the most (atMost) of "
                            + Numbers.exact(atMost) + ". Lower the minimum or raise the maximum.");
        }
    }

    /** A region that may get any amount. */
    public Region(
            String name,
            double unmetCost,
            double surplusCost,
            double demandFrom,
            double demandTo,
            double minDemand,
            double maxDemand) {
        this(
                name,
                unmetCost,
                surplusCost,
                demandFrom,
                demandTo,
                minDemand,
                maxDemand,
                0,
                Double.POSITIVE_INFINITY,
                null);
    }

    public static Region of(String name, ToDoubleFunction<Input> values) {
        return of(name, values, null);
    }

    /** This region under another name or with other inputs. It keeps its outline. */
    Region edited(String newName, ToDoubleFunction<Input> values) {
        return of(newName, values, outline);
    }

    public Region withOutline(@Nullable Outline newOutline) {
        return of(name, this::get, newOutline);
    }

    private static Region of(String name, ToDoubleFunction<Input> values, @Nullable Outline outline) {
        return new Region(
                name,
                values.applyAsDouble(Input.UNMET_COST),
                values.applyAsDouble(Input.SURPLUS_COST),
                values.applyAsDouble(Input.DEMAND_FROM),
                values.applyAsDouble(Input.DEMAND_TO),
                values.applyAsDouble(Input.MIN_DEMAND),
                values.applyAsDouble(Input.MAX_DEMAND),
                values.applyAsDouble(Input.AT_LEAST),
                values.applyAsDouble(Input.AT_MOST),
                outline);
    }

    public double get(Input input) {
        return switch (input) {
            case UNMET_COST -> unmetCost;
            case SURPLUS_COST -> surplusCost;
            case DEMAND_FROM -> demandFrom;
            case DEMAND_TO -> demandTo;
            case MIN_DEMAND -> minDemand;
            case MAX_DEMAND -> maxDemand;
            case AT_LEAST -> atLeast;
            case AT_MOST -> atMost;
            default -> throw input.misplaced();
        };
    }

    public Terms terms() {
        return new Terms(name, unmetCost, surplusCost, minDemand, maxDemand, atLeast, atMost);
    }
}
