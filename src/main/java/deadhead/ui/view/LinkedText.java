package deadhead.ui.view;

import deadhead.explain.Glossary;
import deadhead.ui.model.Drawer;
import deadhead.ui.model.Workbench;
import javafx.scene.AccessibleRole;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;

/** A paragraph in which the glossary's terms can be clicked. */
final class LinkedText extends TextFlow {
    private final Workbench model;

    LinkedText(String id, Workbench model) {
        this.model = model;
        setId(id);
        setAccessibleRole(AccessibleRole.TEXT);
    }

    void show(String text) {
        setAccessibleText(text);
        setManaged(!text.isEmpty());
        getChildren().setAll(Glossary.link(text).stream().map(this::piece).toList());
    }

    private Text piece(Glossary.Piece piece) {
        Text text = new Text(piece.text());
        Glossary.Term term = piece.term();
        if (term != null) {
            text.getStyleClass().add("term");
            text.setOnMouseClicked(event -> {
                model.glossaryFilter.set(term.name());
                model.drawer.set(Drawer.GLOSSARY);
            });
        }
        return text;
    }
}
