/** The search tree. Internal. */
@NullMarked
package deadhead.figure.tree;

import org.jspecify.annotations.NullMarked;
