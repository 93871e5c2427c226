/** Guided tours: their files, and the facts of a run that they may quote and ask for. Internal: not a supported API. */
@NullMarked
package deadhead.lesson;

import org.jspecify.annotations.NullMarked;
