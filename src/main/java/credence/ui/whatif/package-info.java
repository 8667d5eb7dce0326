/** The WhatIf tab. */
@NullMarked
package credence.ui.whatif;

import org.jspecify.annotations.NullMarked;
