package deadhead.ui.view.forms;

import deadhead.explain.Glossary;
import deadhead.ui.model.Drawer;
import deadhead.ui.model.Drawers;
import deadhead.ui.view.common.Controls;
import deadhead.ui.view.common.LinkedText;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The terms of the field and the keys of the window, with a search box. */
public final class GlossaryView extends BorderPane {
    public GlossaryView(Drawers drawers) {
        TextField search = Controls.explained(new TextField(), "Search the glossary");
        search.setId("glossary-search");
        search.setPromptText("Search");
        search.textProperty().bindBidirectional(drawers.glossaryFilter);
        VBox entries = Controls.styled(new VBox(), "form");
        entries.setId("glossary");
        ScrollPane scroll = Controls.scrolling(entries);
        Controls.follow(
                () -> {
                    entries.getChildren().clear();
                    if (drawers.open.get() == Drawer.GLOSSARY) {
                        matching(drawers.glossaryFilter.get())
                                .forEach(term -> entries.getChildren().add(entry(term, drawers)));
                    }
                    if (entries.getChildren().isEmpty()) {
                        entries.getChildren().add(Controls.paragraph("No entry mentions that.", "help"));
                    }
                    scroll.setVvalue(0);
                },
                drawers.glossaryFilter,
                drawers.open);
        setCenter(Controls.panel(
                "GLOSSARY",
                scroll,
                search,
                Controls.button("all-terms", "All terms", "Show every entry", search::clear, "compact"),
                Controls.iconButton(
                        "close-glossary", Feather.X, "Close the glossary (F1)", () -> drawers.open.set(Drawer.NONE))));
        getStyleClass().add("drawer");
    }

    /** Entries of that name first, then those that mention it. */
    private static List<Glossary.Term> matching(String query) {
        String wanted = query.strip().toLowerCase(Locale.ROOT);
        Predicate<String> holds = text -> text.toLowerCase(Locale.ROOT).contains(wanted);
        return Glossary.terms().stream()
                .filter(term -> holds.test(term.name()) || holds.test(term.definition()))
                .sorted(Comparator.comparingInt(
                        term -> term.name().equalsIgnoreCase(wanted) ? 0 : holds.test(term.name()) ? 1 : 2))
                .toList();
    }

    private static Node entry(Glossary.Term term, Drawers drawers) {
        LinkedText definition = new LinkedText("definition", drawers);
        definition.show(term.definition());
        return new VBox(Controls.styled(new Label(term.name()), "story-title"), definition);
    }
}
