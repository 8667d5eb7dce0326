/** Reads planners' own records: tables as people save them, and forecast hubs. */
@NullMarked
package credence.io.records;

import org.jspecify.annotations.NullMarked;
