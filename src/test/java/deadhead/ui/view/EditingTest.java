package deadhead.ui.view;

import static org.assertj.core.api.Assertions.assertThat;

import deadhead.io.instances.InstanceFiles;
import deadhead.io.loading.Overrides;
import deadhead.model.Edge;
import deadhead.model.Fleet;
import deadhead.model.Instance;
import deadhead.testing.BruteForce;
import deadhead.trace.state.Selection;
import deadhead.ui.model.Mode;
import java.util.concurrent.TimeoutException;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class EditingTest extends WindowFixture {
    @BeforeEach
    void editTheToy() throws TimeoutException {
        open("five-streets");
        click("#edit-menu", "#edit-item");
    }

    private Instance edited() {
        return fromFx(model.editing::instance);
    }

    private void enter(String field, String text) throws TimeoutException {
        click(field);
        onFx(() -> robot.lookup(field).queryTextInputControl().setText(text));
        press(KeyCode.ENTER);
    }

    @Test
    void buildsAStreetByMouseSavesItAndSolvesIt() throws Exception {
        click("#tool-vertex");
        robot.clickOn(onScreen("#editor-map", new Selection.OfVertex(2)).add(new Point2D(70, 60)));
        click("#tool-edge");
        clickIn("#editor-map", new Selection.OfVertex(2));
        clickIn("#editor-map", new Selection.OfVertex(4));
        enter("#edit-cost", "7");
        enter("#edit-demand", "3");
        enter("#edit-capacity", "8");
        assertThat(edited().edge(5)).isEqualTo(new Edge(5, 2, 4, 7, 3, true));

        dialogs.file = folder.resolve("mine.dat");
        click("#save-instance", "#solve-edited", "#end");

        assertThat(InstanceFiles.read(dialogs.file, Overrides.NONE).instance()).isEqualTo(state().instance());
        assertThat(state().bounds().best()).isEqualTo(BruteForce.optimum(state().instance(), Fleet.FREE));
        assertThat(fromFx(() -> model.editing.unsaved.get())).isEmpty();
    }

    @Test
    void eachEditIsOneStepToUndoAndRedo() throws TimeoutException {
        Instance original = edited();
        robot.drag(onScreen("#editor-map", new Selection.OfVertex(2)))
                .moveBy(30, 30)
                .dropBy(30, 30);
        clickIn("#editor-map", new Selection.OfVertex(1));
        click("#make-depot", "#tool-delete");
        clickIn("#editor-map", new Selection.OfVertex(0));
        Instance changed = edited();
        assertThat(changed.vertexName(changed.depot())).isEqualTo("2");
        assertThat(changed.edges()).hasSize(3);
        assertThat(changed.vertices()).doesNotContain(original.vertices().get(2));

        click("#undo", "#undo", "#undo");
        assertThat(edited()).isEqualTo(original);
        click("#redo", "#redo", "#redo");
        assertThat(edited()).isEqualTo(changed);
    }

    @Test
    void anUnservableEdgeIsNamedAndKeepsTheEditorOpen() throws TimeoutException {
        enter("#edit-capacity", "1");

        click("#solve-edited");

        assertThat(text("#notice")).isEqualTo("Required edge 1–2 has demand 2, more than the capacity 1.");
        assertThat(fromFx(() -> model.mode.get())).isEqualTo(Mode.EDIT);
    }

    @Test
    void unsavedWorkIsNeverDroppedWithoutAsking() throws TimeoutException {
        click("#generate", "#leave-editor", "#solve-edited");
        Instance town = state().instance();
        open("far-bank");
        click("#learn-menu", "#lessons-menu", "#lesson-1-item", "#file-menu", "#quit-item");
        assertThat(dialogs.asked).hasSize(4).containsOnly(town.name());
        assertThat(state().instance()).isEqualTo(town);

        dialogs.saveFirst = true;
        dialogs.file = folder.resolve("missing/town.dat");
        open("far-bank");
        assertThat(state().instance()).isEqualTo(town);

        dialogs.file = folder.resolve("town.dat");
        open("far-bank");
        assertThat(dialogs.file).isNotEmptyFile();
        assertThat(state().instance().name()).isEqualTo("far-bank");
    }

    @Test
    void aTownIsBuiltFromBlankAndSolved() throws TimeoutException {
        click("#file-menu", "#new-item");
        robot.clickOn(onScreen("#editor-map", new Selection.OfVertex(0)).add(150, 40));
        click("#tool-edge");
        clickIn("#editor-map", new Selection.OfVertex(0));
        clickIn("#editor-map", new Selection.OfVertex(1));
        click("#solve-edited", "#end");

        assertThat(state().instance().vertices()).hasSize(2);
        assertThat(state().instance().edges()).hasSize(1);
        assertThat(state().best().cost())
                .isEqualTo(2 * state().instance().edge(0).cost());
    }
}
