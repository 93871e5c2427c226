/**
 * The map, the tree and the plots as plain shapes, which the screen, SVG and TikZ paint alike.
 *
 * <p>{@code MapScenes} decides what the map shows and {@code MapFigure} draws it. A {@code Sketch} collects the
 * marks, and leaves out a label that finds no room.
 *
 * <p>Internal: not a supported API.
 */
@NullMarked
package deadhead.figure;

import org.jspecify.annotations.NullMarked;
