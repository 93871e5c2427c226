/** The map, the tree and the plots as plain shapes, which the screen, SVG and TikZ paint alike. Internal: not a supported API. */
@NullMarked
package deadhead.figure;

import org.jspecify.annotations.NullMarked;
