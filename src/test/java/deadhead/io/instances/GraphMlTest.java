package deadhead.io.instances;

import static deadhead.io.instances.Tables.edges;
import static deadhead.io.instances.Tables.preview;
import static org.assertj.core.api.Assertions.assertThat;

import deadhead.io.loading.Loaded;
import deadhead.io.loading.Overrides;
import deadhead.io.text.InputException;
import deadhead.model.Instance;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GraphMlTest {
    private static String graphMl(String keys, String direction, String elements) {
        return """
                <graphml xmlns="http://graphml.graphdrawing.org/xmlns" xmlns:y="http://www.yworks.com/xml/graphml">
                %s<graph edgedefault="%s">%s</graph></graphml>""".formatted(keys, direction, elements);
    }

    private static String labelled(String attribute, String first, String second, String third) {
        return graphMl(
                "<key id='k' for='node' attr.name='%s' attr.type='string'/>".formatted(attribute),
                "undirected",
                """
                <node id='n0'><data key='k'>%s</data></node><node id='n1'><data key='k'>%s</data></node>
                <node id='n2'><data key='k'>%s</data></node>
                <edge source='n0' target='n1'/><edge source='n1' target='n2'/>""".formatted(first, second, third));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            name | Yard | Mill | Quay | Yard–Mill:1 Mill–Quay:1
            Label | Yard | '' | Quay | Yard–n1:1 n1–Quay:1
            label | Mill | Mill | Quay | Mill (n0)–Mill (n1):1 Mill (n1)–Quay:1
            name | n1 | n2 | n3 | n0–n1:1 n1–n2:1
            """)
    void labelsNameVerticesAndNeverMergeThem(String attribute, String a, String b, String c, String expected)
            throws InputException {
        assertThat(edges(preview(labelled(attribute, a, b, c)))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"Mill", "n1"})
    void theDepotIsKnownByItsLabelAndByItsId(String depot) throws InputException {
        Instance instance = Tables.read(
                        labelled("name", "Yard", "Mill", "Quay"), Overrides.NONE.withVehicles(BigDecimal.TEN, depot))
                .instance();

        assertThat(instance.depot()).isEqualTo(1);
    }

    @ParameterizedTest
    @CsvSource({"for='edge'", "for='all'", "''"})
    void aKeysDefaultFillsInWhereAnEdgeIsSilent(String domain) throws InputException {
        String key = "<key id='c' %s attr.name='cost'><default>3</default></key>".formatted(domain);

        assertThat(edges(preview(graphMl(key, "undirected", """
                <node id='a'/><node id='b'/><node id='c'/><node id='d'/><edge source='a' target='b'/>
                <edge source='b' target='c'><data key='c'/></edge>
                <edge source='c' target='d'><data key='c'> 1<![CDATA[2]]><!-- m -->5 </data></edge>""")))).isEqualTo("a–b:3 b–c:3 c–d:125");
    }

    @Test
    void aDrawingGivesNamesAndCostsByItsLabels() throws InputException {
        String node =
                "<node id='%s'><data key='d0'><y:ShapeNode><y:NodeLabel>%s<y:LabelModel/></y:NodeLabel></y:ShapeNode></data></node>";

        assertThat(
                        edges(
                                preview(
                                        graphMl(
                                                "<key id='d0' for='node' yfiles.type='nodegraphics'/><key id='d1' for='edge' yfiles.type='edgegraphics'/>"
                                                        + "<key id='d2' for='graphml' yfiles.type='resources'/>",
                                                "directed",
                                                node.formatted("n0", "Bed &amp;\nBoard") + node.formatted("n1", "Mill")
                                                        + "<edge source='n0' target='n1'><data key='d1'><y:PolyLineEdge><y:EdgeLabel>7</y:EdgeLabel></y:PolyLineEdge></data></edge>"))))
                .isEqualTo("Bed & Board–Mill:7");
    }

    @ParameterizedTest
    @CsvSource({"undirected, true, a–b:1", "directed, false, a–b:1 b–a:1"})
    void anEdgesOwnDirectionOverridesTheGraphs(String graph, String own, String expected) throws InputException {
        String elements =
                "<node id='a'/><node id='b'/><edge source='a' target='b' directed='%1$s'/><edge source='b' target='a' directed='%1$s'/>";

        assertThat(edges(preview(graphMl("", graph, elements.formatted(own))))).isEqualTo(expected);
    }

    @Test
    void aKeysDefaultFillsInForMissingData() throws InputException {
        Loaded loaded = preview(graphMl("""
                <key id='w' for='edge' attr.name='weight' attr.type='double'><default>2.5</default></key>
                <key id='d' for='all' attr.name='demand' attr.type='int'><default>3</default></key>
                <key id='r' for='edge' attr.name='required' attr.type='boolean'><default>true</default></key>
                <key id='q' for='graph' attr.name='capacity' attr.type='int'><default>8</default></key>""", "undirected", """
                <node id='a'/><node id='b'/><edge source='a' target='b'/>
                <edge source='a' target='b'><data key='w'>4</data><data key='r'>false</data></edge>"""));

        assertThat(edges(loaded)).isEqualTo("a–b:2.5/3 a–b:4/no");
        assertThat(loaded.instance().capacity()).isEqualTo(8);
    }
}
