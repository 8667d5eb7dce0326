/** The fourth stage: from rows in any layout to one forecast or outcome at a time. Internal. */
@API(status = API.Status.INTERNAL)
@NullMarked
package credence.io.records.reshape;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
