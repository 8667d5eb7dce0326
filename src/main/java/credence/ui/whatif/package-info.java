/** The WhatIf tab. */
@API(status = API.Status.INTERNAL)
@NullMarked
package credence.ui.whatif;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
