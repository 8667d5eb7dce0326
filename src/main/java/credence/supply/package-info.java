/**
 * Several items for one event: shared funds, vehicles that make whole trips, and fair shares.
 *
 * <p>Start at {@code SupplySolver}. Each item is an allocation problem of its own, a {@code ItemProblem}. Where funds or
 * vehicles tie the items together, a {@code SupplyModel} puts them to the solver in {@code mip}.
 */
@API(status = API.Status.INTERNAL)
@NullMarked
package credence.supply;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
