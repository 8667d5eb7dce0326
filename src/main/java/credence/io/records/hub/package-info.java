/** Reads forecast hubs in the hubverse layout, for {@link credence.io.records.Hub}. Internal. */
@NullMarked
package credence.io.records.hub;

import org.jspecify.annotations.NullMarked;
