/** The window's observable state: the document, its run, the event on show, and the work going on in the background. */
@API(status = API.Status.INTERNAL)
@NullMarked
package credence.ui.model;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
