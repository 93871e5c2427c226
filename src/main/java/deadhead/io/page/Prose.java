package deadhead.io.page;

import static java.util.stream.Collectors.joining;

import deadhead.explain.Explanation;
import deadhead.explain.Glossary;
import deadhead.io.text.Html;
import java.util.Set;

/** The narration, the notes and the glossary as HTML. */
final class Prose {
    /** The glossary's entries on the window itself, which do not hold for a page. */
    private static final Set<String> OF_THE_WINDOW = Set.of("Keys and mouse", "About Deadhead");

    private Prose() {}

    /** The text, in which the glossary's terms can be clicked. */
    static String linked(String text) {
        return Glossary.link(text.replaceAll(" ([=≤≥/]) ", "\u00a0$1\u00a0")).stream()
                .map(span -> span.term() == null || !isListed(span.term())
                        ? Html.text(span.text())
                        : "<a class='term' href='#%s'>%s</a>".formatted(id(span.term()), Html.text(span.text())))
                .collect(joining());
    }

    static String story(String heading, Explanation explanation) {
        return "<h2>%s</h2>\n<h3>%s</h3>\n<p>%s</p>\n%s"
                .formatted(
                        Html.text(heading),
                        Html.text(explanation.title()),
                        linked(explanation.text()),
                        explanation.arithmetic().stream()
                                .map(line -> Html.element("p", "arithmetic", line))
                                .collect(joining("\n")));
    }

    static String note(String text) {
        return text.isEmpty() ? "" : Html.element("p", "note", text);
    }

    static String glossary() {
        return Glossary.terms().stream()
                .filter(Prose::isListed)
                .map(term -> "<div id='%s'><dt>%s</dt><dd>%s</dd></div>"
                        .formatted(id(term), Html.text(term.name()), linked(term.definition())))
                .collect(joining("\n"));
    }

    private static boolean isListed(Glossary.Term term) {
        return !OF_THE_WINDOW.contains(term.name());
    }

    private static String id(Glossary.Term term) {
        return "term-" + Glossary.terms().indexOf(term);
    }
}
