package deadhead.io.instances;

import static deadhead.io.instances.Tables.edges;
import static deadhead.io.instances.Tables.notes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import deadhead.io.loading.Adjustments;
import deadhead.io.loading.IncompleteInput;
import deadhead.io.loading.Loaded;
import deadhead.io.loading.Overrides;
import deadhead.model.Edge;
import deadhead.model.Instance;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class AdjustmentsTest {
    private static final String DISCONNECTED =
            "from,to,length,name / 8,9,10,Far Lane / 1,2,30,Elm / 2,3,40,Ash / 3,1,50,Oak";
    private static final Overrides AT_TWO = Overrides.NONE.withVehicles(BigDecimal.valueOf(99), "2");
    private static final Adjustments REACHABLE = new Adjustments(Set.of(), true, 0);

    @Test
    void aDisconnectedMapIsRefusedUnlessTheDepotsComponentIsAskedFor() throws Exception {
        assertThatThrownBy(() -> Tables.read(DISCONNECTED, AT_TWO))
                .isInstanceOf(IncompleteInput.class)
                .hasMessageContainingAll("line 2", "--reachable-only");

        Loaded component = Tables.read(DISCONNECTED, AT_TWO.with(REACHABLE));
        assertThat(edges(component)).isEqualTo("1–2:30 2–3:40 3–1:50");
        assertThat(component.instance().vertexName(component.instance().depot()))
                .isEqualTo("2");
        assertThat(component.instance().geography().street(2).name()).isEqualTo("Oak");
        assertThat(notes(component)).contains("2 of the 5 vertices and 1 of the 4 edges", "Far Lane");
    }

    @Test
    void aFaultInTheComponentKeepsItsLine() {
        assertThatThrownBy(() -> Tables.read(
                        DISCONNECTED,
                        AT_TWO.withVehicles(BigDecimal.valueOf(45), "2").with(REACHABLE)))
                .hasMessageContaining("line 5: required edge 3–1");
    }

    @Test
    void wholeMetresRoundDemandsOnlyIfTheyAreTheLengths() throws Exception {
        Overrides whole = AT_TWO.withStreets(false, true);
        Loaded lengths = Tables.read("from,to,length / 1,2,30.5 / 2,3,0.2", whole);
        assertThat(edges(lengths)).isEqualTo("1–2:31 2–3:1");
        assertThat(notes(lengths)).contains("rounded to whole numbers");
        assertThat(edges(Tables.read("from,to,length,demand / 1,2,30.4,0.25", whole)))
                .isEqualTo("1–2:30/0.25");
    }

    @Test
    void thatManyVehiclesCanCarryEverything() throws Exception {
        Random random = new Random(1);
        for (int trial = 0; trial < 60; trial++) {
            int vehicles = 1 + random.nextInt(4);
            String table = random.ints(2 + random.nextInt(7), 1, 5000)
                    .mapToObj(length -> " / 1,2," + length)
                    .collect(Collectors.joining("", "from,to,length", ""));
            Instance instance = Tables.read(table, AT_TWO.with(new Adjustments(Set.of(), false, vehicles)))
                    .instance();

            assertThat(fits(instance.edges(), new long[vehicles], instance.capacity()))
                    .as(table)
                    .isTrue();
        }
    }

    @Test
    void manyShortStreetsNeedExactlyThatManyVehicles() throws Exception {
        String table = "from,to,length" + " / 1,2,37".repeat(600);
        for (int vehicles : List.of(1, 2, 7, 20)) {
            Instance instance = Tables.read(table, AT_TWO.with(new Adjustments(Set.of(), false, vehicles)))
                    .instance();
            assertThat(instance.vehiclesFor(instance.totalDemand())).isEqualTo(vehicles);
        }
    }

    /** Tries every assignment. */
    private static boolean fits(List<Edge> edges, long[] loads, long capacity) {
        for (int vehicle = 0; vehicle < loads.length && !edges.isEmpty(); vehicle++) {
            long[] next = loads.clone();
            next[vehicle] += edges.get(0).demand();
            if (next[vehicle] <= capacity && fits(edges.subList(1, edges.size()), next, capacity)) {
                return true;
            }
        }
        return edges.isEmpty();
    }
}
