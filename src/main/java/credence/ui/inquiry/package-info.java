/** What the tabs share that run a study of their own, beside the main run. */
@API(status = API.Status.INTERNAL)
@NullMarked
package credence.ui.inquiry;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
