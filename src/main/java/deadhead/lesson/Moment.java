package deadhead.lesson;

import deadhead.trace.state.SearchState;
import deadhead.trace.study.Convergence;
import deadhead.trace.study.Ladder;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a lesson's facts are read from.
 *
 * @param set the set S that is pointed at
 * @param edge the one that is picked
 * @param rung the last that a cue showed, as is {@code plot}
 */
public record Moment(
        SearchState state,
        List<Integer> set,
        OptionalInt edge,
        Ladder.@Nullable Solved rung,
        @Nullable Convergence plot) {
    /** The braces of a command such as \\text are LaTeX's. */
    private static final Pattern PLACEHOLDER = Pattern.compile("(?<!\\\\[a-zA-Z]{1,12})\\{(\\w+)}");

    /** So are those after one of these, unless they name a fact. */
    private static final String BEFORE_LATEX = "_^}";

    /** The names in braces in a text. */
    static List<String> factsIn(String text) {
        return PLACEHOLDER
                .matcher(text)
                .results()
                .filter(match -> match.start() == 0 || BEFORE_LATEX.indexOf(text.charAt(match.start() - 1)) < 0)
                .map(match -> match.group(1))
                .toList();
    }

    /**
     * The text with each fact's value in place of its name.
     *
     * @throws NoSuchElementException if the run has no such fact at this moment
     */
    public String fill(String text) {
        return PLACEHOLDER
                .matcher(text)
                .replaceAll(match -> Matcher.quoteReplacement(
                        Fact.named(match.group(1)).map(fact -> fact.in(this)).orElse(match.group())));
    }
}
