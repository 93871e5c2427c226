package deadhead.question;

import java.util.List;
import java.util.stream.Stream;

/**
 * All that it takes to ask a question, to mark it and to explain it. The text and the exhibit are enough to answer it.
 *
 * @param working the worked solution, a sentence or a calculation to a line
 * @param laterParts (b), (c) and so on, of a question whose own text ends with its part (a)
 */
public record Question(String text, Exhibit exhibit, Key key, List<String> working, List<Question> laterParts) {
    Question(String text, Exhibit exhibit, Key key, List<String> working) {
        this(text, exhibit, key, working, List.of());
    }

    Question(String text, Exhibit exhibit, Key key, String... working) {
        this(text, exhibit, key, List.of(working));
    }

    /** Itself, and then the later ones. */
    public List<Question> parts() {
        return Stream.concat(Stream.of(this), laterParts.stream()).toList();
    }
}
