/** The third stage: what each column holds. Internal. */
@API(status = API.Status.INTERNAL)
@NullMarked
package credence.io.records.roles;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
