/** The panel in which every input of the scenario is edited. */
@NullMarked
package credence.ui.scenario;

import org.jspecify.annotations.NullMarked;
