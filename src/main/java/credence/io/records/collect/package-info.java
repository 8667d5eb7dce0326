/** The fifth stage: gathers forecasts and outcomes under their names, and puts events in order. Internal. */
@NullMarked
package credence.io.records.collect;

import org.jspecify.annotations.NullMarked;
