package deadhead.ui.view.common;

import deadhead.explain.Glossary;
import deadhead.lesson.Markup;
import deadhead.ui.model.Drawer;
import deadhead.ui.model.Drawers;
import java.util.Locale;
import javafx.scene.AccessibleRole;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;

/** A paragraph in which the glossary's terms can be clicked. */
public final class LinkedText extends TextFlow {
    private final Drawers drawers;

    public LinkedText(String id, Drawers drawers) {
        this.drawers = drawers;
        setId(id);
        setAccessibleRole(AccessibleRole.TEXT);
    }

    public void show(String text) {
        setAccessibleText(text);
        setManaged(!text.isEmpty());
        getChildren().setAll(Glossary.link(text).stream().map(this::span).toList());
    }

    /** For a lesson's text. */
    public void show(Markup markup) {
        setAccessibleText(markup.plain());
        setManaged(!markup.spans().isEmpty());
        getChildren()
                .setAll(markup.spans().stream()
                        .flatMap(part -> Glossary.link(part.text()).stream()
                                .filter(span -> !span.text().isEmpty())
                                .map(span -> styled(span(span), part.style())))
                        .toList());
    }

    private static Text styled(Text text, Markup.Style style) {
        text.getStyleClass().add("at-" + style.level().name().toLowerCase(Locale.ROOT));
        text.setStyle(
                (style.bold() ? "-fx-font-weight: bold;" : "") + (style.italic() ? "-fx-font-style: italic;" : ""));
        return text;
    }

    private Text span(Glossary.Span span) {
        Text text = new Text(span.text());
        Glossary.Term term = span.term();
        if (term != null) {
            text.getStyleClass().add("term");
            text.setOnMouseClicked(event -> {
                drawers.glossaryFilter.set(term.name());
                drawers.open.set(Drawer.GLOSSARY);
            });
        }
        return text;
    }
}
