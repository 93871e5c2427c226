package deadhead.io.page;

import static java.util.stream.Collectors.joining;

import deadhead.explain.Explanation;
import deadhead.explain.Glossary;
import deadhead.explain.NoFixing;
import deadhead.io.text.Escapes;
import java.util.Set;

/** Words as HTML. */
final class Html {
    /** The glossary's entries on the window itself, which do not hold for a page. */
    private static final Set<String> OF_THE_WINDOW = Set.of("Keys and mouse", "About Deadhead");

    private Html() {}

    /** The one way for any text to get into the page. */
    static String text(String text) {
        return Escapes.xml(text);
    }

    /** The text, in which the glossary's terms can be clicked. */
    static String linked(String text) {
        return Glossary.link(text.replaceAll(" ([=≤≥/]) ", "\u00a0$1\u00a0")).stream()
                .map(piece -> piece.term() == null || !isListed(piece.term())
                        ? text(piece.text())
                        : "<a class='term' href='#%s'>%s</a>".formatted(id(piece.term()), text(piece.text())))
                .collect(joining());
    }

    static String story(String heading, Explanation explanation) {
        return "<h2>%s</h2>\n<h3>%s</h3>\n<p>%s</p>\n%s"
                .formatted(
                        text(heading),
                        text(explanation.title()),
                        linked(explanation.text().replace(NoFixing.POINTER, "")),
                        explanation.arithmetic().stream()
                                .map(line -> "<p class='arithmetic'>" + text(line) + "</p>")
                                .collect(joining("\n")));
    }

    static String note(String text) {
        return text.isEmpty() ? "" : "<p class='note'>" + text(text) + "</p>";
    }

    static String glossary() {
        return Glossary.terms().stream()
                .filter(Html::isListed)
                .map(term -> "<div id='%s'><dt>%s</dt><dd>%s</dd></div>"
                        .formatted(id(term), text(term.name()), linked(term.definition())))
                .collect(joining("\n"));
    }

    private static boolean isListed(Glossary.Term term) {
        return !OF_THE_WINDOW.contains(term.name());
    }

    private static String id(Glossary.Term term) {
        return "term-" + Glossary.terms().indexOf(term);
    }
}
