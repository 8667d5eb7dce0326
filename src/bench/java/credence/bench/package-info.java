/** Measures speed and memory beside baselines in the same run. Not part of the product. */
@NullMarked
package credence.bench;

import org.jspecify.annotations.NullMarked;
