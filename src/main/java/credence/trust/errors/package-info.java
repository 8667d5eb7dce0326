/**
 * What the errors of earlier beliefs say about the next plan: how large a radius pays, and how likely an amount is to run
 * short. Start at {@code ErrorRecord}.
 */
@API(status = API.Status.INTERNAL)
@NullMarked
package credence.trust.errors;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
