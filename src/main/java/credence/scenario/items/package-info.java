/** What is sent, where there are several items, and what carries it. */
@API(status = API.Status.INTERNAL)
@NullMarked
package credence.scenario.items;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
