package deadhead.lesson;

import deadhead.model.Instance;
import deadhead.trace.Settings;
import java.math.BigDecimal;
import java.util.List;
import java.util.NoSuchElementException;
import org.jspecify.annotations.Nullable;

/** A guided tour of one instance. docs/lessons.md describes its file. */
public record Lesson(String title, Instance instance, Settings settings, List<Slide> slides) {
    /**
     * One page.
     *
     * @param cues what happens as it opens
     * @param text with facts in braces
     */
    public record Slide(
            List<Cue> cues, String text, @Nullable Question question) {}

    /**
     * A prediction. The learner answers, the cues drive the solver on, and the run supplies the truth.
     *
     * @param explanation shown afterwards, with facts in braces
     */
    public record Question(String text, Form form, Fact fact, List<Cue> cues, String explanation) {
        private static final List<String> TRENDS = List.of("It falls", "It stays", "It rises");

        /** The answers to choose from; none when a number is to be typed. */
        public List<String> options(Moment before) {
            return form == Form.TREND ? TRENDS : form == Form.CHOICE ? fact.options(before) : List.of();
        }

        public String truth(Moment before, Moment after) {
            return form == Form.TREND
                    ? TRENDS.get(1 + Integer.signum(number(fact.in(after)).compareTo(number(fact.in(before)))))
                    : fact.in(after);
        }

        /** A number is right when it rounds to the truth as that is shown. */
        public boolean accepts(String answer, String truth) {
            if (form != Form.NUMBER) {
                return answer.equals(truth);
            }
            return isNumber(answer)
                    && number(answer).subtract(number(truth)).abs().doubleValue() < 0.011;
        }

        public static boolean isNumber(String text) {
            return text.strip().matches("[-−]?(\\d{1,15}([.,]\\d*)?|[.,]\\d+)");
        }

        private static BigDecimal number(String text) {
            if (!isNumber(text)) {
                throw new NoSuchElementException("\"" + text + "\" is not a number");
            }
            return new BigDecimal(text.strip().replace('−', '-').replace(',', '.'));
        }
    }

    /** How a question is answered. */
    public enum Form {
        /** The fact's value afterwards. */
        NUMBER,
        /** Whether the fact falls, stays or rises. */
        TREND,
        /** One of the fact's possible values. */
        CHOICE
    }
}
