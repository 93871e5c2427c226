package deadhead.lesson;

import java.math.BigDecimal;
import java.util.List;
import java.util.NoSuchElementException;

/** The learner answers, and then the cues drive the solver on. Texts have facts in braces. */
public sealed interface Question {
    String text();

    List<Cue> cues();

    /** Shown afterwards. */
    String explanation();

    /** The answers to choose from; none when a number is to be typed. */
    List<String> options(Moment before);

    String truth(Moment before, Moment after);

    /** A number is right when it rounds to the truth as that is shown. */
    default boolean accepts(String answer, String truth) {
        return answer.equals(truth)
                || (isNumber(answer)
                        && isNumber(truth)
                        && number(answer).subtract(number(truth)).abs().doubleValue() < 0.011);
    }

    static boolean isNumber(String text) {
        return text.strip().matches("[-−]?(\\d{1,15}([.,]\\d*)?|[.,]\\d+)");
    }

    private static BigDecimal number(String text) {
        if (!isNumber(text)) {
            throw new NoSuchElementException("\"" + text + "\" is not a number");
        }
        return new BigDecimal(text.strip().replace('−', '-').replace(',', '.'));
    }

    /** A question on the run, which supplies the truth. */
    record Prediction(String text, Form form, Fact fact, List<Cue> cues, String explanation) implements Question {
        private static final List<String> TRENDS = List.of("It falls", "It stays", "It rises");

        @Override
        public List<String> options(Moment before) {
            return form == Form.TREND ? TRENDS : form == Form.CHOICE ? fact.options(before) : List.of();
        }

        @Override
        public String truth(Moment before, Moment after) {
            return form == Form.TREND
                    ? TRENDS.get(1 + Integer.signum(number(fact.in(after)).compareTo(number(fact.in(before)))))
                    : fact.in(after);
        }
    }

    /** A question on the theory, whose answer no run can change. */
    record Quiz(String text, List<String> answers, String right, List<Cue> cues, String explanation)
            implements Question {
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
