package deadhead.io.instances;

import static deadhead.io.instances.Maps.NODES;
import static deadhead.io.instances.Maps.collection;
import static deadhead.io.instances.Maps.feature;
import static deadhead.io.instances.Maps.line;
import static deadhead.io.instances.Maps.names;
import static deadhead.io.instances.Maps.osm;
import static deadhead.io.instances.Maps.road;
import static deadhead.io.instances.Maps.way;
import static deadhead.io.instances.Tables.edges;
import static deadhead.io.instances.Tables.notes;
import static deadhead.io.instances.Tables.preview;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import deadhead.io.FileKind;
import deadhead.io.loading.Loaded;
import deadhead.io.loading.Overrides;
import deadhead.io.text.InputException;
import deadhead.model.Geography;
import deadhead.model.Instance;
import deadhead.model.Point;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StreetMapsTest {
    @TempDir
    Path folder;

    @Test
    void waysAreSplitWhereKeptWaysMeetAndKeepTheirNamesAndBends() throws Exception {
        Loaded map = preview(osm(
                way("1 2 3", "highway=primary", "name=Low Road"),
                road("2 5 8"),
                way("4 5 6", "highway=footway"),
                way("5 6 9 8 5", "building=yes"),
                way("4 5 8 7 4", "highway=service", "area=yes"),
                way("3 6", "highway=service", "service=driveway"),
                road("1 4").replace("<way>", "<way action='delete'>"),
                "<relation><member type='way' ref='1'/><tag k='highway' v='primary'/></relation>",
                NODES));

        assertThat(edges(map)).isEqualTo("1–2:111.2 2–3:111.2 2–8:222.4");
        assertThat(names(map)).containsExactly("Low Road", "Low Road", "");
        Geography geography = map.instance().geography();
        assertThat(geography.degrees(geography.street(2).bends().get(0)).distance(new Point(10.002, 60.001)))
                .isCloseTo(0, within(1e-9));
        assertThat(notes(map))
                .contains("kept: 1 primary, 1 residential.", "1 area, 1 driveway, 1 footway, 1 without a highway tag");
    }

    @ParameterizedTest
    @CsvSource({
        "4 5 6; 2 8, 4–6:222.4 2–8:222.4",
        "1 2 5 4 1; 2 3; 5 6, 2–5:111.2 5–2:333.6 2–3:111.2 5–6:111.2",
        "1 2 5 4 1, 1–1:444.8",
        "1 2 3 6 5 2, 1–2:111.2 2–2:444.8",
        "1 2 77 8 9 78, 1–2:111.2 8–9:111.2",
        "1 2 2 3; 3 2 1, 1–3:222.4"
    })
    void bridgesRingsGapsAndRepeats(String roads, String expected) throws Exception {
        String ways = Stream.of(roads.split("; ")).map(Maps::road).collect(Collectors.joining());
        assertThat(edges(preview(osm(NODES, ways)))).isEqualTo(expected);
    }

    @Test
    void pathsCountWhenAskedForOrWhenThereIsNoRoad() throws Exception {
        String path = way("2 5", "highway=footway");
        assertThat(edges(preview(osm(NODES, road("1 2 3"), path), Overrides.NONE.withStreets(true, false))))
                .isEqualTo("1–2:111.2 2–3:111.2 2–5:111.2");
        assertThat(edges(preview(osm(NODES, path)))).isEqualTo("2–5:111.2");
    }

    @Test
    void overpassMayPutThePlacesInsideTheWays() throws Exception {
        String way = "<way><nd ref='7' lat='60' lon='10'/><nd ref='8' lat='60.001' lon='10'/><nd ref='9'/>"
                + "<tag k='highway' v='service'/></way>";
        assertThat(edges(preview(osm(way)))).isEqualTo("7–8:111.2");
        assertThatThrownBy(() -> preview(osm(road("1 2")))).hasMessageContaining("out geom");
    }

    @ParameterizedTest
    @ValueSource(strings = {"6", "60.0011, 10.004"})
    void aDepotBetweenJunctionsMovesToTheNearest(String depot) throws Exception {
        Loaded map = Tables.read(
                osm(NODES, road("1 2 3"), road("3 6 5 4")),
                Tables.LARGE_VEHICLES.withVehicles(BigDecimal.valueOf(999), depot));
        assertThat(map.instance().vertexName(map.instance().depot())).isEqualTo("3");
        assertThat(notes(map)).contains("nearest vertex");
    }

    @Test
    void anEntityCannotPullInAnotherFile() throws Exception {
        Path other = Files.writeString(folder.resolve("other.txt"), "Hidden Lane");
        String map = "<!DOCTYPE osm [<!ENTITY e SYSTEM '%s'>]><osm>%s<remark>&e;</remark>%s</osm>"
                .formatted(other.toUri(), NODES, road("1 2"));
        assertThatThrownBy(() -> preview(map)).hasMessageContaining("line 1: a DOCTYPE is not allowed");
    }

    @Test
    void geoJsonLinesMeetAtSharedPointsWhateverElseIsThere() throws Exception {
        String text = collection(
                "",
                feature("Point", "[10, 60]", "{'pages': 1, 'routes': [], 'cost': 2}"),
                feature("LineString", "[[10, 60, 5], [10.002, 60, 9], [10.004, 60, 5]]", "{'NAME': 'Low Road'}"),
                feature(
                        "MultiLineString",
                        "[[[10.002, 60], [10.002, 60.002]], [[10, 60.001], [10.004, 60.001]]]",
                        "{'FULL_STREET_NAME': 'Cross'}"),
                feature("Polygon", "[[[10, 60], [11, 60], [11, 61], [10, 60]]]", "{}"),
                "{'type': 'Feature', 'geometry': null}");
        Loaded map = preview(text);

        assertThat(edges(map)).isEqualTo("1–2:111.2 2–3:111.2 2–4:222.4 5–6:222.4");
        assertThat(names(map)).containsExactly("Low Road", "Low Road", "Cross", "Cross");
        assertThat(notes(map)).contains("not being a line: 3 features");
        assertThat(FileKind.of(Files.writeString(folder.resolve("map.json"), text)))
                .isEqualTo(FileKind.INSTANCE);
    }

    @Test
    void geoJsonFromOpenStreetMapIsFilteredByItsTags() throws Exception {
        assertThat(edges(preview(collection(
                        "",
                        feature("LineString", "[[10, 60], [10.002, 60], [10.004, 60]]", "{'highway': 'tertiary'}"),
                        feature("LineString", "[[10.002, 60], [10.002, 61]]", "{'waterway': 'river'}")))))
                .isEqualTo("1–2:222.4");
    }

    @Test
    void projectedLinesAreMeasuredOnTheGroundAndLooseEndsAreJoined() throws Exception {
        String crs = "'crs': {'type': 'name', 'properties': {'name': 'urn:ogc:def:crs:EPSG::%d'}}, ";
        Loaded utm = preview(collection(
                crs.formatted(25832),
                line("[500000, 6000000], [500100, 6000000]"),
                line("[500040, 6000000], [500040, 6000030]"),
                line("[500100.2, 6000000], [500150, 6000000]"),
                line("[500070, 6000002], [500070, 6000030]")));
        assertThat(edges(utm)).isEqualTo("1–2:40 2–3:60 2–4:30 3–5:50 6–7:28");
        assertThat(utm.instance().geography().isOnEarth()).isFalse();

        Loaded web = preview(collection(crs.formatted(3857), line("[0, 8399738], [222.64, 8399738]")));
        assertThat(edges(web)).isEqualTo("1–2:111.2");
    }

    @Test
    void faultsNameTheirLine() {
        assertThatThrownBy(() -> preview(collection("", line("[0, 0], [1, 1]"), line("[0, 0], ['a', 1]"))))
                .hasMessageContaining("line 3: a point");
        assertThatThrownBy(() -> preview(collection("", line("[0, 0], [1, 1]")).substring(0, 90)))
                .hasMessageContaining("line 2: this is not valid JSON");
        assertThatThrownBy(() -> preview(osm("<node id='1' lat='north' lon='1'/>")))
                .hasMessageContaining("line 4: the latitude must be a number");
    }

    @Test
    void binaryMapsAreRefusedWithTheWayToConvertThem() {

        assertThatThrownBy(() -> read("a.shp", "\0\0'\n\0\0")).hasMessageContaining("ogr2ogr");
        assertThatThrownBy(() -> read("a.zip", "PK\3\4\0\0roads.dbf")).hasMessageContaining("shapefile");
    }

    private static Loaded read(String name, String bytes) throws InputException {
        return InstanceFiles.read(name, bytes.getBytes(StandardCharsets.ISO_8859_1), Overrides.NONE);
    }

    @Test
    void aTableKeepsTheNameAndShapeOfEitherRowOfAStreet() throws Exception {
        Loaded table = preview(
                "from,to,length,name,wkt / a,b,5,, / b,a,5,\"['Elm', 'Ash']\",\"LINESTRING (9 0, 6 1, 3 1, 0 0)\""
                        + " / b,c,2,,\"LINESTRING (9 0, 9 2)\"");
        assertThat(table.instance().geography().street(0))
                .isEqualTo(new Geography.Street("Elm / Ash", List.of(new Point(3, 1), new Point(6, 1))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"graphml", "csv"})
    void convertingKeepsNamesShapesAndPlaces(String extension) throws Exception {
        Loaded map = Tables.read(
                osm(NODES, way("1 2 5 6", "highway=road", "name==A &amp; \"B\", C"), road("6 9"), road("1 4 7 8 9")),
                Overrides.NONE.withVehicles(BigDecimal.valueOf(999), "6"));
        Path file = folder.resolve("map." + extension);
        InstanceFiles.write(map.instance(), file);
        Loaded again = InstanceFiles.read(file, Overrides.NONE);

        assertThat(names(again)).containsExactly("=A & \"B\", C", "", "");
        Instance instance = again.instance();
        assertThat(instance.edges()).isEqualTo(map.instance().edges());
        assertThat(instance.vertices()).isEqualTo(map.instance().vertices());
        assertThat(instance.geography()).isEqualTo(map.instance().geography());
    }
}
