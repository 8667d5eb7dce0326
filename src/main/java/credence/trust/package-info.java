/** Trust in the sources, the plans made with it, the rules that learn it from outcomes, and when it has settled. */
@NullMarked
package credence.trust;

import org.jspecify.annotations.NullMarked;
