/** The formulation and the pseudocode, typeset. Internal. */
@NullMarked
package deadhead.figure.formulas;

import org.jspecify.annotations.NullMarked;
