package credence.allocation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Each price tried costs a whole solve, so the number tried is part of the answer. */
class PriceSearchTest {
    /** Unit costs of 1 to 9, and caps, so that any price from 0 can be the best. */
    private static final List<Need> NEEDS = IntStream.rangeClosed(2, 9)
            .mapToObj(cost -> Need.of(new Terms("R" + cost, cost, 1, 0, 20), 10))
            .toList();

    private final List<Double> tried = new ArrayList<>();

    @Test
    void aStepAtAUnitCostIsFoundExactly() {
        PriceSearch.Bracket found = find(1, price -> price < 6 ? 5 : 1);
        assertThat(found).isEqualTo(new PriceSearch.Bracket(Math.nextDown(6.0), 6, 0.25));
        assertThat(tried).hasSizeLessThan(8);
    }

    @Test
    void aStepElsewhereIsClosedInOnAtEitherOrder() {
        for (int order : List.of(1, 2)) {
            PriceSearch.Bracket found = find(order, price -> price < 2.3 ? 7 : 1);
            assertThat(found.low()).isLessThan(2.3).isCloseTo(2.3, within(1e-11));
            assertThat(found.high()).isGreaterThanOrEqualTo(2.3).isCloseTo(2.3, within(1e-11));
            assertThat(found.lowShare()).isEqualTo(order == 1 ? 1 / 6.0 : 0.5);
        }
    }

    @Test
    void aSmoothFallTakesFewPrices() {
        // 1 + 27/λ² is the allowance, 4, at λ = 3.
        assertThat(find(2, price -> Math.min(500, 1 + 27 / (price * price))).high())
                .isCloseTo(3, within(1e-10));
        assertThat(tried).hasSizeLessThan(14);
    }

    private PriceSearch.Bracket find(int order, DoubleUnaryOperator transport) {
        return PriceSearch.find(new Problem(NEEDS, 50, 2, order, false), dual -> {
            tried.add(dual.price());
            return transport.applyAsDouble(dual.price());
        });
    }
}
