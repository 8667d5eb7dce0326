/** The panel in which every input of the scenario is edited. */
@API(status = API.Status.INTERNAL)
@NullMarked
package credence.ui.scenario;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
