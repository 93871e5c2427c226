package deadhead.lesson;

import deadhead.trace.state.SearchState;
import java.util.List;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a lesson's facts are read from: the run, the set S that is pointed at, and the edge that is picked. */
public record Moment(SearchState state, List<Integer> set, OptionalInt edge) {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\w+)}");

    /** The names in braces in a text. */
    static List<String> factsIn(String text) {
        return PLACEHOLDER.matcher(text).results().map(match -> match.group(1)).toList();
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
                        Fact.named(match.group(1)).orElseThrow().in(this)));
    }
}
