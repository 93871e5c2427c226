package deadhead.lab.check;

import deadhead.lab.Exercise;
import org.jspecify.annotations.Nullable;

/**
 * What one exercise has earned.
 *
 * @param message a sentence or two for the student
 * @param failure a moment that shows where marks were lost, if the answer ran
 */
public record Mark(
        Exercise exercise,
        int score,
        int outOf,
        String message,
        @Nullable Failure failure) {
    public boolean isFull() {
        return score == outOf;
    }

    /** "ng-routes: 31 of 40." */
    public String heading() {
        return "%s: %d of %d.".formatted(exercise.id(), score, outOf);
    }
}
