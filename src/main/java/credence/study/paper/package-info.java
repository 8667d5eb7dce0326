/** The numerical study of Guo, Zhou, Jiang, Yang and Shen, computed again and set beside their published values. */
@NullMarked
package credence.study.paper;

import org.jspecify.annotations.NullMarked;
