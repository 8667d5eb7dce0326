/** The second stage: which rows head the table, and what each column is called. Internal. */
@API(status = API.Status.INTERNAL)
@NullMarked
package credence.io.records.header;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
