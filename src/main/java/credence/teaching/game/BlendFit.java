package credence.teaching.game;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealVector;
import org.ojalgo.optimisation.Expression;
import org.ojalgo.optimisation.ExpressionsBasedModel;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.Variable;

/**
 * The weights, none negative, by which some columns best add up to a target in least squares.
 *
 * @param shares each weight over their sum
 * @param scale their sum
 * @param miss the absolute misses over the target's sum; NaN if nothing could be fitted
 */
record BlendFit(List<Double> shares, double scale, double miss) {
    /** Where columns are multiples of each other many fits tie. This slight pull picks the one whose weights sum to 1. */
    private static final double PULL_TO_ONE = 1e-3;

    /** And this slighter one shares equally between equal columns. */
    private static final double RIDGE = 1e-6;

    static BlendFit of(double[][] columns, double[] target) {
        BlendFit none = new BlendFit(Collections.nCopies(columns.length, 0.0), 0, Double.NaN);
        RealVector wanted = new ArrayRealVector(target);
        double size = wanted.dotProduct(wanted);
        if (size == 0) {
            return none;
        }
        List<ArrayRealVector> parts =
                Arrays.stream(columns).map(ArrayRealVector::new).toList();
        // Without this ojAlgo prints a notice about unknown hardware.
        System.setProperty("shut.up.ojAlgo", "true");
        ExpressionsBasedModel model = new ExpressionsBasedModel();
        List<Variable> weights =
                parts.stream().map(part -> model.addVariable().lower(0)).toList();
        Expression squares = model.addExpression().weight(1);
        for (int row = 0; row < parts.size(); row++) {
            squares.set(weights.get(row), -2 * (parts.get(row).dotProduct(wanted) / size + PULL_TO_ONE));
            for (int column = 0; column < parts.size(); column++) {
                squares.set(
                        weights.get(row),
                        weights.get(column),
                        parts.get(row).dotProduct(parts.get(column)) / size
                                + PULL_TO_ONE
                                + (row == column ? RIDGE : 0));
            }
        }
        Optimisation.Result answer = model.minimise();
        double[] found = IntStream.range(0, parts.size())
                .mapToDouble(part -> Math.max(0, answer.doubleValue(part)))
                .toArray();
        double scale = Arrays.stream(found).sum();
        if (!answer.getState().isFeasible() || !(scale > 0)) {
            return none;
        }
        RealVector left = wanted;
        for (int part = 0; part < found.length; part++) {
            left = left.combine(1, -found[part], parts.get(part));
        }
        return new BlendFit(
                Arrays.stream(found).mapToObj(weight -> weight / scale).toList(),
                scale,
                left.getL1Norm() / wanted.getL1Norm());
    }
}
