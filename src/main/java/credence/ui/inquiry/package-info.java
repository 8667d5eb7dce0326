/** What the tabs share that run a study of their own, beside the main run. */
@NullMarked
package credence.ui.inquiry;

import org.jspecify.annotations.NullMarked;
