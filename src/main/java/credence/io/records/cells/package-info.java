/** The first stage: a file as rows of text, and the numbers and dates that a cell can spell. Internal. */
@API(status = API.Status.INTERNAL)
@NullMarked
package credence.io.records.cells;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
