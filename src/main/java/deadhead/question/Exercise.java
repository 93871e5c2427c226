package deadhead.question;

import deadhead.trace.Milestone;
import deadhead.trace.state.Run;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A question, and where in a run it is asked.
 *
 * @param position how many of the run's events come before it
 */
public record Exercise(Kind kind, Question question, Run run, int position) {
    /** The position of the step that shows the answer. */
    public int answeredAt() {
        return IntStream.rangeClosed(position, run.events().size())
                .filter(at -> !kind.isShownByBranching()
                        || Milestone.BRANCHING.test(run.events().get(at - 1)))
                .findFirst()
                .orElse(position);
    }

    /** For practice, which asks one part at a time. Each repeats those before it, with their answers. */
    List<Exercise> oneByOne() {
        List<Exercise> parts = new ArrayList<>();
        String before = "";
        for (Question part : question.parts()) {
            parts.add(new Exercise(
                    kind,
                    new Question(before + part.text(), part.exhibit(), part.key(), part.working()),
                    run,
                    position));
            before += part.text() + " It is " + part.key().answer() + ". ";
        }
        return parts;
    }
}
