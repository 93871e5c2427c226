package deadhead.io.solutions;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import deadhead.io.library.Bundled;
import deadhead.io.text.InputException;
import deadhead.model.Fleet;
import deadhead.model.Instance;
import deadhead.model.Route;
import deadhead.model.Solution;
import deadhead.model.Step;
import deadhead.testing.Runs;
import deadhead.testing.Samples;
import deadhead.trace.Settings;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;

class SolutionFilesTest {
    private static final String HGS = """
            26
            2
            0.1
             0 1 1 4 12 4 (D 0,1,1) (S 1,1,2) (S 4,2,4) (D 0,1,1)
             0 1 2 6 14 5 (D 0,1,1) (S 3,2,3) (S 5,3,4) (S 2,4,1) (D 0,1,1)
            """;

    private static List<String> faults(String text) throws Exception {
        return SolutionFiles.check(
                        Bundled.named("five-streets"),
                        List.of(),
                        Fleet.FREE,
                        Files.writeString(Samples.temporary("sol"), text))
                .faults();
    }

    @Property(tries = 60, seed = "12")
    void whatWeWritePassesOurCheck(@ForAll @LongRange(max = 1_000_000) long seed, @ForAll boolean sustech)
            throws Exception {
        Instance instance = Samples.awkward(seed);
        Solution best = Runs.result(instance, Settings.exact()).best();
        Path file = Samples.temporary(sustech ? "sustech" : "sol");
        if (sustech && instance.requiredEdges().stream().anyMatch(edge -> SolutionReader.isAmbiguous(instance, edge))) {
            assertThatThrownBy(() -> SolutionFiles.write(instance, best, 0, file))
                    .hasMessageContaining("parallel required edges");
            return;
        }

        SolutionFiles.write(instance, best, 0, file);
        SolutionFiles.Checked checked = SolutionFiles.check(instance, List.of(), Fleet.FREE, file);

        assertThat(checked.faults()).isEmpty();
        assertThat(checked.solution().cost()).isEqualTo(best.cost());
    }

    @Test
    void aFileStatesTheCostOfShortestPathsWhenTheRoutesMakeADetour() throws Exception {
        Instance instance = Bundled.named("five-streets");
        List<Route> routes =
                new ArrayList<>(Runs.result(instance, Settings.exact()).best().routes());
        List<Step> steps = new ArrayList<>(routes.get(0).steps());
        Step out =
                new Step(steps.get(0).edge(), steps.get(0).from(), steps.get(0).to(), false);
        steps.addAll(0, List.of(out, out.reversed()));
        routes.set(0, new Route(steps));
        for (String layout : List.of("sol", "sustech")) {
            Path file = Samples.temporary(layout);
            SolutionFiles.write(instance, Solution.of(instance, routes), 0, file);
            SolutionFiles.Checked checked = SolutionFiles.check(instance, List.of(), Fleet.FREE, file);
            assertThat(checked.faults()).isEmpty();
            assertThat(checked.solution().cost()).isEqualTo(26);
        }
    }

    @Test
    void saysExactlyWhatIsWrong() throws Exception {
        assertThat(faults(HGS)).isEmpty();
        assertThat(faults(HGS.replace("26", "25")))
                .containsExactly("The file states a total cost of 25, but its routes cost 26.");
        assertThat(faults(HGS.replace("4 12 4", "5 12 4")))
                .containsExactly("Route 1 (line 4) states a load of 5, but carries 4.");
        assertThat(faults(HGS.replace("S 4,2,4", "S 4,2,3")))
                .containsExactly("Route 1 (line 4) has (S 4,2,3), but required edge number 4 is 2–4.");
        assertThat(faults("s 0,(1,2),(2,3),(3,4),(4,1),0,0,(1,3),0\nq 14"))
                .containsExactly(
                        "Route 2 serves (1,3), which is not a required edge.",
                        "Route 1 carries 8, more than the capacity 6.",
                        "Route 2 serves no edge.",
                        "Edge 2–4 is never served.");
    }

    @Test
    void aMutatedSolutionIsJudgedOrGetsOneSentence() throws Exception {
        Random random = new Random(13);
        Instance toy = Bundled.named("five-streets");
        Path file = Samples.temporary("sol");
        for (int trial = 0; trial < 2000; trial++) {
            Files.write(
                    file,
                    Samples.mutated(
                            (trial % 2 == 0 ? HGS : "s 0,(1,2),(2,4),0,0,(2,3),(3,4),(4,1),0\nq 26\n")
                                    .getBytes(StandardCharsets.UTF_8),
                            random));
            try {
                SolutionFiles.Checked checked = SolutionFiles.check(toy, List.of(), Fleet.FREE, file);
                assertThat(checked.faults().isEmpty() ? checked.solution().cost() : 26)
                        .isEqualTo(26);
            } catch (InputException e) {
                assertThat(e.getMessage()).hasLineCount(1);
            }
        }
    }
}
