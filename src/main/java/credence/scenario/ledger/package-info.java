/** The record of a plan: what was known, decided and sent, event by event. */
@API(status = API.Status.INTERNAL)
@NullMarked
package credence.scenario.ledger;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
