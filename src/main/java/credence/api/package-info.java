/** The supported Java API: planning real events from a program. Start at {@link credence.api.PlanDocument}. */
@API(status = API.Status.STABLE)
@NullMarked
package credence.api;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
