/** Shapes, colours and pages, and the sketch on which figures are drawn. Internal. */
@NullMarked
package deadhead.figure.shapes;

import org.jspecify.annotations.NullMarked;
