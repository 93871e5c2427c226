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

import deadhead.io.loading.Loaded;
import deadhead.io.loading.OppositeEdges;
import deadhead.io.loading.Overrides;
import deadhead.io.loading.Role;
import deadhead.model.Geography;
import deadhead.model.Instance;
import deadhead.model.Point;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a map's tags and properties say of its streets. */
class MapTagsTest {
    private static final String EAST = "[[10, 60], [10.002, 60]]";
    private static final String FURTHER = "[[10.002, 60], [10.004, 60]]";

    @TempDir
    Path folder;

    private static String street(String points, String properties) {
        return feature("LineString", points, "{" + properties + "}");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[\"steps\", \"residential\"]",
                "\"['steps', 'residential']\"",
                "\"steps;residential\"",
                "\"(2:steps,residential)\"",
                "\"[ \\\"steps\\\", \\\"residential\\\" ]\"",
                "\"{steps,residential}\""
            })
    void aListOfHighwayTagsWithARoadInItIsARoad(String list) throws Exception {
        String map = collection(
                "", street(EAST, "'highway': 'primary'"), street(FURTHER, "'highway': LIST, 'name': ['Elm', 'Ash']"));
        Loaded loaded = preview(map.replace("LIST", list));
        assertThat(edges(loaded)).isEqualTo("1–2:111.2 2–3:111.2");
        assertThat(names(loaded)).containsExactly("", "Elm / Ash");
    }

    @ParameterizedTest
    @CsvSource({
        "access=no, 1",
        "access=private, 1",
        "motor_vehicle=no, 1",
        "access=destination, 2",
        "access=no motor_vehicle=yes, 2",
        "access=yes vehicle=private, 1"
    })
    void theMostSpecificTagSaysWhetherARoadIsClosed(String tags, int kept) throws Exception {
        Loaded map = preview(osm(NODES, road("1 2"), way("2 3", ("highway=residential " + tags).split(" "))));
        assertThat(map.instance().edges()).hasSize(kept);
        assertThat(notes(map).contains("closed to vehicles")).isEqualTo(kept == 1);
    }

    @Test
    void aMapOfPrivateGroundsKeepsItsRoads() throws Exception {
        assertThat(notes(preview(osm(NODES, way("1 2", "highway=service", "access=private")))))
                .contains("all of them are kept");
    }

    @Test
    void closedRowsOfATableFromOpenStreetMapAreLeftOut() throws Exception {
        Loaded table = preview("u,v,length,highway,access / a,b,5,residential, / b,c,7,service,private");
        assertThat(edges(table)).isEqualTo("a–b:5");
        assertThat(notes(table)).contains("closed to vehicles");
    }

    @ParameterizedTest
    @CsvSource({
        "barrier=bollard, true",
        "barrier=gate, false",
        "barrier=gate access=private, true",
        "barrier=gate locked=yes, true",
        "barrier=bollard motor_vehicle=yes, false",
        "barrier=cattle_grid, false"
    })
    void aBarrierCutsItsStreet(String tags, boolean cuts) throws Exception {
        String barrier = way("0", tags.split(" "))
                .replace("<way><nd ref='0'/>", "<node id='2' lon='10.002' lat='60'>")
                .replace("</way>", "</node>");
        Loaded map = preview(osm(NODES, barrier, road("1 2 3")));
        assertThat(edges(map)).isEqualTo(cuts ? "1–2:111.2 2b–3:111.2" : "1–3:222.4");
        assertThat(notes(map).contains("cut at 1 barrier")).isEqualTo(cuts);
    }

    @Test
    void aBollardInGeoJsonStopsVehiclesButNotWalkers() throws Exception {
        String map = collection(
                "",
                street(EAST, "'highway': 'road'"),
                street(FURTHER, "'highway': 'road'"),
                street("[[10, 60], [10, 60.001]]", "'highway': 'footway'"),
                feature("Point", "[10.002, 60]", "{'barrier': 'bollard'}"));
        assertThat(edges(preview(map))).isEqualTo("1–2:111.2 3–4:111.2");
        assertThat(edges(preview(map, Overrides.NONE.withStreets(true, false))))
                .isEqualTo("1–2:111.2 2–3:111.2 1–4:111.2");
    }

    @ParameterizedTest
    @CsvSource({
        "highway=motorway, 1",
        "highway=motorway oneway=no, 0",
        "highway=road junction=circular, 1",
        "highway=road junction=roundabout oneway=no, 0",
        "highway=road oneway=-1, 1",
        "highway=road, 0"
    })
    void oneWayStreetsAreCounted(String tags, int count) throws Exception {
        assertThat(preview(osm(NODES, way("1 2", tags.split(" "))))
                        .instance()
                        .geography()
                        .oneWayCount())
                .isEqualTo(count);
    }

    @ParameterizedTest
    @ValueSource(strings = {"graphml", "csv"})
    void aOneWayLineWithoutAHighwayTagStaysMarkedWhenItIsConverted(String extension) throws Exception {
        Loaded map = Tables.read(
                collection("", street(EAST, "'ONEWAY': 'FT'"), street(FURTHER, "")),
                Overrides.NONE.withVehicles(BigDecimal.valueOf(999), "1"));
        Path file = folder.resolve("map." + extension);
        InstanceFiles.write(map.instance(), file);
        assertThat(InstanceFiles.read(file, Overrides.NONE)
                        .instance()
                        .geography()
                        .streets())
                .extracting(Geography.Street::oneWay)
                .containsExactly(true, false);
    }

    @Test
    void theEdgesOfALineShareItsCostAndDemand() throws Exception {
        String map = collection(
                "",
                street("[[10, 60], [10.002, 60], [10.006, 60]]", "'Demand': 10, 'cost': '6'"),
                street("[[10.002, 60], [10.002, 60.001]]", "'Demand': 0, 'cost': 5"));
        assertThat(edges(preview(map))).isEqualTo("1–2:2/3.33 2–3:4/6.67 2–4:5/no");
        Overrides lengths =
                Overrides.NONE.withReading(Map.of(Role.COST, Role.NO_COLUMN, Role.DEMAND, "cost"), OppositeEdges.AUTO);
        assertThat(edges(preview(map, lengths))).isEqualTo("1–2:111.2/2 2–3:222.4/4 2–4:111.2/5");
    }

    @Test
    void theTwoSidesOfAStreetAddTheirDemandsAndAMissingCostIsRefused() throws Exception {
        assertThat(edges(preview(collection(
                        "", street(EAST, "'demand': 3"), street("[[10.002, 60], [10, 60]]", "'demand': 4")))))
                .isEqualTo("1–2:111.2/7");
        assertThatThrownBy(() -> preview(collection("", street(EAST, "'cost': 3"), street(FURTHER, ""))))
                .hasMessage("f, line 3: the cost is missing.");
    }

    @Test
    void aSystemOfDegreesIsKnownByItsNameHoweverWideTheMap() throws Exception {
        String crs = "'crs': {'properties': {'name': 'urn:ogc:def:crs:EPSG::4269'}}, ";
        assertThat(edges(preview(collection(crs, line("[-100, 60], [-100, 62]")))))
                .isEqualTo("1–2:222390");
    }

    @Test
    void linesRejoinAtLongitude180() throws Exception {
        Loaded map = preview(
                collection("", line("[179.998, 60], [180, 60]"), line("[-180, 60], [-179.999, 60], [-179.998, 60]")));
        assertThat(edges(map)).isEqualTo("1–2:111.2 2–3:111.2");
        Instance instance = map.instance();
        Point end = instance.vertices().get(2).position();
        assertThat(end.distance(instance.vertices().get(0).position())).isCloseTo(0.002, within(1e-6));
        assertThat(instance.geography().street(1).bends().get(0).distance(end)).isCloseTo(0.0005, within(1e-6));
        assertThat(instance.geography().degrees(end).x()).isCloseTo(-179.998, within(1e-9));
    }

    @Test
    void aProjectedShapeIsTakenBackToDegrees() throws Exception {
        String keys = Stream.of("x", "y", "lon", "lat")
                .map(key -> "<key id='K' for='node' attr.name='K'/>".replace("K", key))
                .collect(Collectors.joining());
        String node =
                "<node id='%s'><data key='x'>%d</data><data key='y'>%d</data><data key='lon'>%s</data><data key='lat'>60</data></node>";
        // The projection's y runs east, and so its x runs south.
        Instance instance = preview(
                        "<graphml xmlns='http://graphml.graphdrawing.org/xmlns'>" + keys
                                + "<key id='g' for='edge' attr.name='geometry'/><graph edgedefault='undirected'>"
                                + node.formatted("a", 5000, 7000, "10") + node.formatted("b", 5000, 7100, "10.002")
                                + "<edge source='a' target='b'><data key='g'>LINESTRING (5000 7000, 4900 7050, 5000 7100)</data></edge></graph></graphml>")
                .instance();
        Point bend = instance.geography()
                .degrees(instance.geography().street(0).bends().get(0));
        assertThat(bend.distance(new Point(10.001, 60.001))).isLessThan(1e-7);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\u001e%s\n\u001e%s\n", "%s\n%s", "[%s, %s]"})
    void featuresNeedNoCollection(String layout) throws Exception {
        assertThat(edges(preview(
                        layout.formatted(street(EAST, ""), street(FURTHER, "")).replace('\'', '"'))))
                .isEqualTo("1–2:111.2 2–3:111.2");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'nodes': [7, 8]}, {'type': 'node', 'id': 7, 'lat': 60, 'lon': 10}, {'type': 'node', 'id': 8, 'lat': 60.001, 'lon': 10}",
                "'nodes': [7, 8], 'geometry': [{'lat': 60, 'lon': 10}, {'lat': 60.001, 'lon': 10}]}"
            })
    void overpassJsonIsReadWithItsNodesOrItsGeometry(String rest) throws Exception {
        String map = "{'osm3s': {}, 'elements': [{'type': 'way', 'tags': {'highway': 'road'}, " + rest + "]}";
        assertThat(edges(preview(map.replace('\'', '"')))).isEqualTo("7–8:111.2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {"osm3s": {}, "elements": [], "remark": "runtime error: Query timed out"} | remarked "runtime error: Query timed out"
            {"error": {"code": 499, "message": "Token Required"}}                     | a server's error, not a map: "Token Required"
            <ows:ExceptionReport><a>No such layer</a></ows:ExceptionReport>           | a server's error, not a map: "No such layer"
            You requested too many nodes (limit is 50000). Request a smaller area.    | a server's error, not a map: "You requested
            {"name": "deadhead", "version": 3}                                        | this JSON is no map
            [{"a": 1, "b": 2}]                                                        | this JSON is no map
            """)
    void whatIsNoMapIsRefusedForThatCause(String text, String cause) {
        assertThatThrownBy(() -> preview(text)).hasMessageContaining(cause);
    }
}
