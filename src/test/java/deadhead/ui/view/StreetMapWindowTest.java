package deadhead.ui.view;

import static org.assertj.core.api.Assertions.assertThat;

import deadhead.io.instances.InstanceFiles;
import deadhead.layout.MapLayout;
import deadhead.model.Instance;
import deadhead.model.Point;
import deadhead.model.TownGenerator;
import deadhead.testing.RandomInstances;
import deadhead.testing.StreetMaps;
import deadhead.trace.Event;
import deadhead.trace.Settings;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class StreetMapWindowTest extends WindowFixture {
    @Test
    void oneClickSpreadsTheCentreAndExportsKeepTheRealCoordinates() throws Exception {
        assertThat(fromFx(() -> robot.lookup("#spread-map").query().isVisible()))
                .isFalse();
        Instance village = StreetMaps.village(5, 10, 1);
        onFx(() -> controller.opener.open(village));
        settle();
        assertThat(wordsIn("#map")).doesNotContain("13");
        click("#spread-map");
        assertThat(wordsIn("#map")).contains("13");
        assertThat(fromFx(model::instanceAsDrawn)).isEqualTo(village);

        onFx(() -> model.session().seek(event -> event instanceof Event.RoutesFound));
        settle();
        dialogs.file = folder.resolve("routes.gpx");
        onFx(controller.exporter::routes);
        settle();
        assertThat(dialogs.file).content().containsPattern("<wpt lat=\"59\\.99\\d+\" lon=\"9\\.98");

        click("#spread-map");
        assertThat(fromFx(model::positions)).isEqualTo(MapLayout.AUTOMATIC.place(village));
    }

    @Test
    void aSavedRunReopensWithTheSpreadButtonAsItWas() throws Exception {
        Instance village = StreetMaps.village(5, 10, 1);
        onFx(() -> controller.opener.open(village));
        settle();
        Path dragged = folder.resolve("dragged.dhrun");
        Path spread = folder.resolve("spread.dhrun");
        onFx(() -> model.moveVertex(0, model.positions().get(0).plus(1e-4, 0)));
        List<Point> asDragged = fromFx(model::positions);
        saveRun(dragged);
        click("#spread-map");
        saveRun(spread);

        onFx(() -> controller.opener.open(dragged));
        settle();
        assertThat(fromFx(model.appearance.layout::get)).isEqualTo(MapLayout.AUTOMATIC);
        assertThat(fromFx(model::positions)).isEqualTo(asDragged);
        onFx(() -> controller.opener.open(spread));
        settle();
        assertThat(fromFx(model.appearance.layout::get)).isEqualTo(MapLayout.SPREAD);
        click("#spread-map");
        assertThat(fromFx(model::positions)).isEqualTo(MapLayout.AUTOMATIC.place(village));
    }

    @Test
    void aMapWithFineLoadsGetsQuickerSettingsUnlessTheUserHasChosenSome() throws Exception {
        Instance town = TownGenerator.generate(6, 5, 6, 1);
        Path coarse = folder.resolve("coarse.dat");
        Path fine = folder.resolve("fine.dat");
        InstanceFiles.write(town, coarse);
        InstanceFiles.write(RandomInstances.withFineLoads(town, 1), fine);

        onFx(() -> controller.opener.open(coarse));
        settle();
        assertThat(text("#notice")).doesNotContain("textbook");
        onFx(() -> controller.opener.open(fine));
        settle();
        assertThat(text("#notice")).contains("This map runs under the exact preset");
        assertThat(fromFx(() -> model.session().settings().preset())).isEqualTo(Settings.Preset.EXACT);
        onFx(() -> controller.opener.open(coarse));
        settle();
        assertThat(fromFx(() -> model.session().settings())).isEqualTo(Settings.textbook());

        onFx(() -> controller.userSettings.apply(Settings.textbook()));
        onFx(() -> controller.opener.open(fine));
        settle();
        assertThat(text("#notice")).contains("The textbook preset can take minutes");
        assertThat(fromFx(() -> model.session().settings())).isEqualTo(Settings.textbook());
    }

    private void saveRun(Path file) throws Exception {
        dialogs.file = file;
        onFx(controller.documents::saveRun);
        settle();
    }

    @Test
    void aLongStepSaysWhatItIsDoingUntilItIsPaused() throws Exception {
        onFx(() -> controller.opener.open(StreetMaps.village(14, 10, 1)));
        settle();
        onFx(() -> model.session().seek(event -> false));
        waitUntil(() -> robot.lookup("#activity").query().isVisible());
        assertThat(text("#activity")).matches("Working for \\d+ s\\. .+");
        onFx(() -> model.session().pause());
        assertThat(text("#activity")).isEmpty();
    }
}
