/**
 * Questions made from a run, for lessons, practice and homework.
 *
 * <p>Each {@code Kind} makes a {@code Question} from one moment of a run, or none if that moment would give no fair one.
 * Its answer is worked out from the numbers as they are printed, and must also be what the solver did. A
 * {@code ExerciseSet} is a town with one question of each kind.
 *
 * <p>Internal: not a supported API.
 */
@NullMarked
package deadhead.question;

import org.jspecify.annotations.NullMarked;
