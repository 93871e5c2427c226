package deadhead.io.solutions;

import static org.assertj.core.api.Assertions.assertThat;

import deadhead.io.carplib.CarplibWriter;
import deadhead.io.instances.CarplibTest;
import deadhead.io.instances.InstanceFiles;
import deadhead.io.loading.Overrides;
import deadhead.io.text.InputException;
import deadhead.model.Fleet;
import deadhead.model.Instance;
import deadhead.model.Vertex;
import deadhead.testing.Samples;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Release 1.0.0 wrote these files. All hold one town and one solution of cost 29. The solutions of "spaced" number the
 * vertices from 1, as HGS-CARP's do.
 */
class NumberingTest {
    private static Path sample(String name, String extension) {
        return Path.of("src/test/resources/formats", name + "-1." + extension);
    }

    private static Instance town(String name) throws InputException {
        return InstanceFiles.read(sample(name, "dat"), Overrides.NONE).instance();
    }

    private static Instance renamed(Instance town, String names) {
        List<Vertex> vertices = List.of(names.split(" ")).stream()
                .map(name -> new Vertex(name, null))
                .toList();
        return new Instance(town.name(), "", vertices, town.edges(), town.depot(), town.capacity(), town.units());
    }

    private static Instance converted(Instance instance) throws InputException {
        return CarplibTest.read(CarplibWriter.write(instance)).instance();
    }

    private static SolutionFiles.Checked check(Instance instance, String text) throws Exception {
        return SolutionFiles.check(instance, List.of(), Fleet.FREE, Files.writeString(Samples.temporary("sol"), text));
    }

    @Test
    void carplibFromZeroStillReadsAndIsWrittenFromOne() throws InputException {
        Instance town = town("from-zero");

        assertThat(town.vertices()).extracting(Vertex::name).containsExactly("0", "1", "2", "3", "4");
        assertThat(converted(town)).isEqualTo(town);
        assertThat(CarplibWriter.write(town)).endsWith("""
                LISTA_ARISTAS_REQ :
                ( 1, 2)  coste 2 demanda 2
                ( 2, 3)  coste 3 demanda 3
                ( 3, 4)  coste 4 demanda 2
                ( 2, 4)  coste 6 demanda 3
                ( 4, 5)  coste 1 demanda 1
                LISTA_ARISTAS_NOREQ :
                ( 4, 1)  coste 5
                ( 5, 1)  coste 7
                DEPOSITO : 1
                NOMBRES_VERTICES :
                1 0
                2 1
                3 2
                4 3
                5 4
                """);
        assertThat(CarplibWriter.write(renamed(town, "1 2 3 4 5"))).endsWith("DEPOSITO : 1\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"from-zero", "named", "spaced"})
    void solutionsOfTheLastReleasePassWithNoNote(String name) throws InputException {
        for (Instance town : List.of(town(name), converted(town(name)))) {
            for (String layout : List.of("sol", "sustech")) {
                SolutionFiles.Checked checked = SolutionFiles.check(town, List.of(), Fleet.FREE, sample(name, layout));

                assertThat(checked.faults()).isEmpty();
                assertThat(checked.notes()).isEmpty();
                assertThat(checked.solution().cost()).isEqualTo(29);
            }
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            0 1 2 3 4      | spaced    | from 1, where the instance counts from 0
            1 2 3 4 5      | from-zero | from 0, where the instance counts from 1
            a b c d e      | spaced    | by their position from 1, as a converted .dat file does
            3 1 2 5 4      | spaced    | by their position from 1, as a converted .dat file does
            4 0 1 3 2      | spaced    | by their position from 1, as a converted .dat file does
            10 20 30 40 50 | spaced    | by their position from 1, as a converted .dat file does
            """)
    void anotherNumberingPassesWithANote(String names, String solution, String manner) throws InputException {
        Instance original = renamed(town("named"), names);
        for (Instance town : List.of(original, converted(original))) {
            for (String layout : List.of("sol", "sustech")) {
                SolutionFiles.Checked checked =
                        SolutionFiles.check(town, List.of(), Fleet.FREE, sample(solution, layout));

                assertThat(checked.faults()).isEmpty();
                assertThat(checked.notes())
                        .containsExactly("The file numbers the vertices " + manner + ", and was read that way.");
                assertThat(checked.solution().cost()).isEqualTo(29);
            }
        }
    }

    @Test
    void aShiftIsFoundWhateverTheOrderOfTheVertices() throws Exception {
        SolutionFiles.Checked checked =
                check(renamed(town("named"), "4 0 1 3 2"), "s 0,(2,4),(4,3),(4,1),0,0,(5,1),(1,2),0\nq 29");

        assertThat(checked.faults()).isEmpty();
        assertThat(checked.notes()).singleElement().asString().contains("from 1, where the instance counts from 0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            sol     | 29        | 28        | The file states a total cost of 28, but its routes cost 29.
            sol     | (S 1,1,2) | (S 1,0,1) | Route 2 (line 6) has (S 1,0,1), but required edge number 1 is 1–2.
            sol     | (D 0,1,1) | (D 0,0,0) | Route 1 (line 5) must start and end at the depot
            sustech | (1,2)     | (0,1)     | Route 2 serves (0,1), which is not a required edge.
            sustech | ,0,0,     | ,         | Route 1 carries 11, more than the capacity 6.
            sustech | (4,5),    | ''        | Edge 3–4 is never served.
            """)
    void aWrongSolutionInAnotherNumberingGetsItsTrueFault(String layout, String good, String bad, String fault)
            throws Exception {
        SolutionFiles.Checked checked = check(
                town("from-zero"), Files.readString(sample("spaced", layout)).replace(good, bad));

        assertThat(checked.faults()).first().asString().startsWith(fault);
        assertThat(checked.notes()).hasSize(1);
    }

    /** In a triangle every numbering fits, and here the positions would turn an overload into a solution. */
    @Test
    void anotherNumberingNeverExcusesAFileThatFitsTheInstancesOwn() throws Exception {
        Instance triangle =
                CarplibTest.read("3 3\n0 1 1 1\n1 2 1 1\n2 0 1 2\n2 2 0 0\n").instance();

        SolutionFiles.Checked checked = check(renamed(triangle, "1 3 2"), "s 0,(1,2),(2,3),0,0,(1,3),0\nq 5");

        assertThat(checked.faults()).containsExactly("Route 1 carries 3, more than the capacity 2.");
        assertThat(checked.notes()).singleElement().asString().startsWith("The file would hold if");
    }
}
