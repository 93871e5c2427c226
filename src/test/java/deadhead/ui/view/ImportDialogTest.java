package deadhead.ui.view;

import static org.assertj.core.api.Assertions.assertThat;

import deadhead.io.loading.OppositeEdges;
import deadhead.model.Edge;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeoutException;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.TextField;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("display")
class ImportDialogTest extends WindowFixture {
    private void openTable(String text) throws Exception {
        Path file = Files.writeString(folder.resolve("streets.csv"), text);
        onFx(() -> controller.opener.open(file));
        waitUntil(() -> model.messages.jobs.isEmpty()
                && robot.lookup("#import-capacity").tryQuery().isPresent());
    }

    private <T> void choose(String field, T value) throws TimeoutException {
        ChoiceBox<T> box = robot.lookup(field).query();
        onFx(() -> box.setValue(value));
        settle();
    }

    @Test
    void thePreviewFollowsTheChosenColumnsAndIsWhatOpens() throws Exception {
        openTable("from,to,via,length,minutes,salted\na,b,c,40,4,yes\nb,c,d,30,3,no\nc,a,e,50,5,yes\n");
        assertThat(text("#import-size")).isEqualTo("3 vertices and 3 edges, 3 required.");

        choose("#import-to", "via");
        choose("#import-required", "salted");
        choose("#import-cost", "minutes");
        assertThat(text("#import-size")).isEqualTo("5 vertices and 3 edges, 2 required.");

        TextField capacity = robot.lookup("#import-capacity").query();
        onFx(() -> capacity.setText("9"));
        click("Import");
        assertThat(state().instance().edges())
                .containsExactly(
                        new Edge(0, 0, 1, 4, 4, true), new Edge(1, 2, 3, 3, 0, false), new Edge(2, 1, 4, 5, 5, true));
    }

    @Test
    void aCompleteTableWithTwoReadingsOffersTheOther() throws Exception {
        openTable("from,to,cost,capacity,depot\na,b,4,9,b\nb,a,4,,\n");
        assertThat(text("#import-size")).isEqualTo("2 vertices and 1 edge, 1 required.");

        choose("#import-opposites", OppositeEdges.SEPARATE);
        click("Import");

        assertThat(state().instance().edges()).hasSize(2);
        assertThat(state().instance().depot()).isEqualTo(1);
    }
}
