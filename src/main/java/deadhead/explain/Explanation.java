package deadhead.explain;

import java.util.List;

/**
 * A few sentences about one moment or one thing.
 *
 * @param arithmetic the calculation behind them in this run's numbers, a line each
 */
public record Explanation(String title, String text, List<String> arithmetic) {
    public Explanation(String title, String text, String... arithmetic) {
        this(Notation.capitalised(title), text.strip(), List.of(arithmetic));
    }
}
