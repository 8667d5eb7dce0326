/** The last stage: looks for values that were read correctly and are still unlikely to be meant. Internal. */
@API(status = API.Status.INTERNAL)
@NullMarked
package credence.io.records.checks;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
