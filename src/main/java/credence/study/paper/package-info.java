/** The numerical study of Guo, Zhou, Jiang, Yang and Shen, computed again and set beside their published values. */
@API(status = API.Status.INTERNAL)
@NullMarked
package credence.study.paper;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
