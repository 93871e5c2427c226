package deadhead.lesson;

import deadhead.question.Key;
import deadhead.question.Kind;
import deadhead.question.Printed;
import deadhead.question.Question;
import deadhead.trace.state.SearchState;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/** What a page of a lesson asks. */
public sealed interface Ask {
    /** A question of the kind that practice and homework ask, made from the moment that the page's cues reach. */
    record OfKind(Kind kind) implements Ask {
        /** Some kinds draw their answer first, and a moment may not offer every answer. */
        private static final int DRAWS = 20;

        /** Throws NoSuchElementException if the moment gives no fair question. */
        public Question at(SearchState state) {
            return find(state)
                    .orElseThrow(() -> new NoSuchElementException(
                            "the run gives no fair question on “" + kind.title + "” at this point"));
        }

        public Optional<Question> find(SearchState state) {
            return new SplittableRandom(0)
                    .longs(DRAWS)
                    .mapToObj(seed -> kind.ask(state, new Random(seed)))
                    .flatMap(Optional::stream)
                    .findFirst();
        }
    }

    /** A question in the author's words. The learner answers, and then the cues drive the solver on. Texts have facts in braces. */
    sealed interface Written extends Ask {
        String text();

        List<Cue> cues();

        /** Shown afterwards. */
        String explanation();

        /** The answers to choose from; none when a number is to be typed. */
        List<String> options(Moment before);

        String truth(Moment before, Moment after);

        default Key key(Moment before, Moment after) {
            List<String> options = options(before);
            String truth = truth(before, after);
            return options.isEmpty() ? Key.number(truth) : Key.oneOf(options, truth);
        }
    }

    /** A question on the run, which supplies the truth. */
    record Prediction(String text, Form form, Fact fact, List<Cue> cues, String explanation) implements Written {
        private static final List<String> TRENDS = List.of("It falls", "It stays", "It rises");

        @Override
        public List<String> options(Moment before) {
            return form == Form.TREND ? TRENDS : form == Form.CHOICE ? fact.options(before) : List.of();
        }

        @Override
        public String truth(Moment before, Moment after) {
            return form == Form.TREND
                    ? TRENDS.get(1 + (int) Math.signum(Printed.value(fact.in(after)) - Printed.value(fact.in(before))))
                    : fact.in(after);
        }
    }

    /** A question on the theory, whose answer no run can change. */
    record Quiz(String text, List<String> answers, String right, List<Cue> cues, String explanation)
            implements Written {
        /** The answers are sorted, so that their order tells nothing. With no wrong ones, a number is to be typed. */
        public static Quiz of(String text, String right, List<String> wrong, String explanation) {
            List<String> answers = Stream.concat(Stream.of(right), wrong.stream())
                    .map(String::strip)
                    .filter(answer -> !answer.isEmpty())
                    .distinct()
                    .sorted()
                    .toList();
            return new Quiz(
                    text,
                    answers.equals(List.of(right.strip())) ? List.of() : answers,
                    right.strip(),
                    List.of(),
                    explanation);
        }

        boolean isComplete() {
            return !text.isBlank() && (answers.isEmpty() ? Printed.isNumber(right) : answers.contains(right));
        }

        @Override
        public List<String> options(Moment before) {
            return answers;
        }

        @Override
        public String truth(Moment before, Moment after) {
            return right;
        }
    }

    /** How a prediction is answered: the fact's value afterwards, whether it falls or rises, or one of its possible values. */
    enum Form {
        NUMBER,
        TREND,
        CHOICE
    }
}
