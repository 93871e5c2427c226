package deadhead.ui.view.common;

import deadhead.explain.Glossary;
import deadhead.ui.model.Drawer;
import deadhead.ui.model.Drawers;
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
