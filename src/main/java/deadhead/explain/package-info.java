/**
 * The run in words and tables, with no knowledge of how they are shown.
 *
 * <p>{@code Narrator} says what just happened, {@code SelectionNarrator} explains what is pointed at, and {@code NodeTables} fills
 * the inspector. Every number comes from the events, through {@code Notation}.
 *
 * <p>Internal: not a supported API.
 */
@NullMarked
package deadhead.explain;

import org.jspecify.annotations.NullMarked;
