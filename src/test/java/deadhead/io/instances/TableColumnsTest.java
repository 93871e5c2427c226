package deadhead.io.instances;

import static deadhead.io.instances.Tables.edges;
import static deadhead.io.instances.Tables.notes;
import static deadhead.io.instances.Tables.preview;
import static deadhead.io.instances.Tables.read;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import deadhead.io.loading.Loaded;
import deadhead.io.loading.OppositeEdges;
import deadhead.io.loading.Overrides;
import deadhead.io.loading.Role;
import deadhead.io.text.InputException;
import deadhead.model.Instance;
import deadhead.model.Point;
import deadhead.model.Vertex;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableColumnsTest {
    private static Overrides choosing(Map<Role, String> columns) {
        return Tables.LARGE_VEHICLES
                .withReading(columns, OppositeEdges.AUTO)
                .withVehicles(BigDecimal.valueOf(999), "1");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "link_id,name,from_node_id,to_node_id,directed,geometry,length,capacity,lanes / 7,Elm,1,2,0,,40,900,1 / 8,,2,3,0,,30,900,2 / 9,,1,3,0,,50,900,1",
                "init_node,term_node,capacity,length,free_flow_time / 1,2,259.2,40,6 / 2,3,234.4,30,4 / 1,3,49.5,50,5",
                "LINK,A,B,length / 1,1,2,40 / 2,2,3,30 / 3,1,3,50",
                "u,v,key,osmid,oneway,length / 1,2,0,\"[5, 6]\",False,40 / 2,3,0,7,True,30 / 1,3,0,8,False,50",
                "id,source,target,cost,reverse_cost / 1,1,2,40,40 / 2,2,3,-1,30 / 3,1,3,50,-1",
                "Source,Target,Type,Id,Label,Weight / 1,2,Undirected,0,,40 / 2,3,Undirected,1,,30 / 1,3,Undirected,2,,50",
                "OBJECTID,Shape_Length,FNODE_,TNODE_ / 1,40,1,2 / 2,30,2,3 / 3,50,1,3",
                "source,from,to,length / survey,1,2,40 / survey,2,3,30 / survey,1,3,50",
                "Calle;Nodo origen;Nodo destino;Longitud (m) / Mayor;1;2;40,0 / Sol;2;3;30 / Luna;1;3;50",
                "Rua;De;Para;Comprimento / Augusta;1;2;40 / Direita;2;3;30 / Nova;1;3;50",
                "Nr;Länge;Von Knoten;Nach Knoten / 1;40;1;2 / 2;30;2;3 / 3;50;1;3",
                "Rue;Départ;Arrivée;Longueur / Haute;1;2;40 / Basse;2;3;30 / Neuve;1;3;50",
                "stop1,zone1,stop2,zone2,length / 1,7,2,7,40 / 2,7,3,7,30 / 1,7,3,7,50",
                "ulica,dlugosc,skad,dokad / Polna,40,1,2 / Lipowa,30,2,3 / Cicha,50,1,3",
                "1,1,2,40 / 2,2,3,30 / 3,1,3,50",
                "1.0,1.0,2.0,40.0 / 2.0,2.0,3.0,30.0 / 3.0,1.0,3.0,50.0",
                "```csv / from,to,length / -,-,m / 1,2,40 / 2,3,30 / 1,3,50 / Total,,120 / ```",
                "1,2,40 / # second, south, and west / 2,3,30 / 1,3,50",
                "name,neighbour,km / 1,2,40 / 2,3,30 / 1,3,50",
                "101,1,2,40 / 102,2,3,30 / 103,1,3,50",
                "e1,1,2,40 / e2,2,3,30 / e3,1,3,50",
                "1,2,Elm,40 / 2,3,Oak,30 / 1,3,Ash,50",
                "  1   2  40 / 2 3 30,0 # a remark / 1 3 50",
                "Streets of our town / From To Length (m) / 1 2 40 / 2 3 30 / 1 3 50",
                "% sym weighted / % 3 3 3 / 1 2 40 / 2 3 30 / 1 3 50",
                "# from to cost / 1 2 40 / 2 3 30 / 1 3 50",
                "3 3 / 1 2 40 / 2 3 30 / 1 3 50",
                "1 2 {'weight': 40, 'name': 'Elm, north'} / 2 3 {'weight': 30} / 1 3 {'weight': np.float64(50.0)}"
            })
    void theSameTriangleIsFoundWhereverItsColumnsStand(String table) throws InputException {
        assertThat(edges(read(table, choosing(Map.of())))).isEqualTo("1–2:40 2–3:30 1–3:50");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A,B / B,C / C,A | A–B:1 B–C:1 C–A:1
            Start,Mill / Mill,End / End,Start | Start–Mill:1 Mill–End:1 End–Start:1
            skad,dokad / Old Mill,The Quay / The Quay,Yard | Old Mill–The Quay:1 The Quay–Yard:1
            ,0,1 / 0,a,b / 1,b,c | a–b:1 b–c:1
            Yard Mill / Mill Quay | Yard–Mill:1 Mill–Quay:1
            3 2 / 2 1 / 1 3 | 3–2:1 2–1:1 1–3:1
            0 1 {} / 1 2 {} | 0–1:1 1–2:1
            '# Undirected graph, small / # Nodes: 3 Edges: 2 / # FromNodeId\\tToNodeId / 0\\t1 / 1\\t2' | 0–1:1 1–2:1
            id,from,to,lanes,demand / 7,A,B,2,5 / 8,B,C,4,6 | A–B:1/5 B–C:1/6
            """)
    void withoutLengthsEachEdgeCostsOne(String table, String expected) throws InputException {
        Loaded loaded = preview(table);

        assertThat(edges(loaded)).isEqualTo(expected);
        assertThat(notes(loaded)).contains("each edge costs 1.");
    }

    @Test
    void theNotesNameEveryColumn() throws InputException {
        assertThat(preview("id,to,from,Länge,Bedarf,Pflicht,cost,colour / 1,a,b,4,2,ja,9,red / 2,b,c,4,2,nein,8,red")
                        .notes())
                .containsExactly(
                        "The ends are \"from\" and \"to\"; the cost is \"cost\"; the demand is \"Bedarf\";"
                                + " the mark of a required edge is \"Pflicht\".",
                        "Left out: \"id\", \"Länge\", \"colour\".",
                        "The cost could also be \"Länge\" (--cost-column).",
                        "The demand is left out for 1 row marked as not required.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            from,to,source,target,cost / 1,2,1,3,4 / 2,3,1,2,5 / 3,4,2,3,6 | could also be "source" and "target" (--from-column, --to-column)
            1 2 3 / 2 3 1 / 3 1 2 | could also be column 2 and column 3
            from,to,cost,salted / 1,2,4,yes / 2,3,5,no | could be marked by "salted" (--required-column)
            from,to,cost,demand,capacity / 1,2,4,1,9 / 2,3,5,1,9 | give the vehicles' own capacity (--capacity)
            """)
    void aSecondReadingIsNamedWithItsOption(String table, String note) throws InputException {
        Loaded loaded = preview(table);

        assertThat(notes(loaded)).contains(note);
        assertThat(loaded.reading().doubtful()).isTrue();
    }

    @Test
    void idsAndNamesOfTheSameEndsAreNoSecondReading() throws InputException {
        assertThat(preview("from_id,to_id,from_name,to_name,cost / 1,2,a,b,4 / 2,3,b,c,5")
                        .reading()
                        .doubtful())
                .isFalse();
    }

    @Test
    void twoEquallyGoodReadingsAreLeftToTheUser() throws InputException {
        String table = "1,2,3,40 / 2,3,1,30 / 3,1,2,50";

        assertThatThrownBy(() -> read(table, choosing(Map.of())))
                .hasMessageContaining("they could be column 1 and column 2, or column 2 and column 3")
                .hasMessageContaining("--from-column, --to-column");
        assertThat(edges(read(table, choosing(Map.of(Role.FROM, "2", Role.TO, "column 3")))))
                .isEqualTo("2–3:40 3–1:30 1–2:50");
        assertThat(edges(read(table, choosing(Map.of(Role.COST, "3", Role.DEMAND, "4")))))
                .isEqualTo("1–2:3/40 2–3:1/30 3–1:2/50");
    }

    @Test
    void aChosenColumnOverridesATitledOne() throws InputException {
        String table = "from,to,cost,required,salted / 1,2,4,1,no / 2,3,5,1,sí";

        assertThat(edges(read(table, choosing(Map.of(Role.REQUIRED, "SALTED", Role.FROM, "to")))))
                .isEqualTo("2–1:4/no 3–2:5");
        assertThat(edges(read(table, choosing(Map.of(Role.COST, "none", Role.DEMAND, "cost")))))
                .isEqualTo("1–2:1/4 2–3:1/5");
        assertThatThrownBy(() -> read(table, choosing(Map.of(Role.TO, "end"))))
                .hasMessageStartingWith("f: there is no column \"end\", only \"from\", \"to\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            from,to,cost,capacity / 1,2,4,9 / 2,3,5,9 | 0
            from,to,cost,capacity / 1,2,4,9 | 0
            from,to,cost,demand,lanes,capacity / 1,2,4,1,2,9 / 2,3,5,1,2,9 | 0
            from,to,cost,demand,capacity / 1,2,4,1,9 / 2,3,5,1,8 | 0
            from,to,cost,capacity,depot / 1,2,4,9,1 / 2,3,5,9,1 | 9
            from,to,cost,capacity / 1,2,4,9 / 2,3,5, | 9
            from,to,cost,capacity,vehicle_capacity / 1,2,4,1800,9 / 2,3,5,1800,9 | 9
            """)
    void aRoadsCapacityIsNotTheVehicles(String table, long capacity) throws InputException {
        assertThat(preview(table).instance().capacity()).isEqualTo(capacity);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            id,WKT / 1,"LINESTRING (0 0, 30 0, 30 40)" / 2,"MULTILINESTRING Z ((60 0 9,30 40 9))" | 1–2:70 3–2:50
            name,start_lat,start_lon,end_lat,end_lon / a,60,10,60.001,10 / b,60.001,10.002,60.001,10 | 1–2:111.2 3–2:111.2
            geometry / "LINESTRING (10 60, 10 60.001)" / "LINESTRING (10 60.001, 10.002 60.001)" | 1–2:111.2 2–3:111.2
            ref,zone,x1,y1,x2,y2,length / 1,2,0,0,4,0,7 / 2,1,4,0,4,3,8 | 1–2:7 2–3:8
            p,q,x1,y1,x2,y2,length / a,b,0,0,4,0,7 / b,c,4,0,4,3,8 | a–b:7 b–c:8
            """)
    void pointsAreTheEndsWhenNoColumnsAgreeWithThem(String table, String expected) throws InputException {
        assertThat(edges(preview(table))).isEqualTo(expected);
    }

    @Test
    void aLineDrawnAgainstItsEdgeStillPlacesItsEnds() throws InputException {
        Instance instance = preview("u,v,geometry / a,b,\"LINESTRING (4 0, 0 0)\" / b,c,\"LINESTRING (4 0, 4 3)\"")
                .instance();

        assertThat(instance.vertices())
                .extracting(Vertex::position)
                .containsExactly(new Point(0, 0), new Point(4, 0), new Point(4, 3));
    }

    @Test
    void aListOfLinksTakesItsCoordinatesFromTheNodesBesideIt(@TempDir Path folder) throws Exception {
        Path links = Files.writeString(folder.resolve("link.csv"), "link_id,from_node_id,to_node_id,length\n9,1,2,5\n");
        Path nodes =
                Files.writeString(folder.resolve("node.csv"), "name,node_id,x_coord,y_coord\n,2,500,7\nMill,1,300,4\n");

        assertThat(InstanceFiles.read(links, choosing(Map.of())).instance().vertices())
                .containsExactly(new Vertex("1", new Point(300, 4)), new Vertex("2", new Point(500, 7)));
        assertThatThrownBy(() -> InstanceFiles.read(nodes, Overrides.NONE)).hasMessageContaining("a list of nodes");
    }

    @Test
    void countsAboveRowsOfFourAreCarpDataAndRowsOfFourAloneAreAList() throws InputException {
        String rows = "0 1 2 3 / 1 2 30 4 / 2 0 40 5";

        assertThat(read("3 3 / " + rows + " / 2 50 13 13", Overrides.NONE)
                        .instance()
                        .capacity())
                .isEqualTo(50);
        assertThat(edges(read(rows, choosing(Map.of(Role.COST, "3", Role.DEMAND, "4")))))
                .isEqualTo("0–1:2/3 1–2:30/4 2–0:40/5");
    }
}
