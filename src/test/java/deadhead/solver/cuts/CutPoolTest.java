package deadhead.solver.cuts;

import static org.assertj.core.api.Assertions.assertThat;

import deadhead.io.library.Bundled;
import deadhead.model.Boundary;
import deadhead.model.EdgeValues;
import deadhead.model.Instance;
import deadhead.trace.relaxation.Cut;
import deadhead.trace.relaxation.Inequality.Family;
import deadhead.trace.relaxation.Relaxation;
import java.util.List;
import org.junit.jupiter.api.Test;

class CutPoolTest {
    private final Instance town = Bundled.named("five-streets");

    private Proposal proposal(Family family, Integer... vertices) {
        return new Proposal(family.on(Boundary.of(town, List.of(vertices))), Cut.Method.BY_HAND);
    }

    @Test
    void onlyViolatedProposalsBecomeCutsAndEachRowOnce() {
        Proposal odd = proposal(Family.ODD, 1);
        Proposal capacity = proposal(Family.CAPACITY, 1, 2, 3);
        Proposal asksNothing = proposal(Family.ODD, 1, 2, 3);
        Relaxation nothing = Relaxation.of(EdgeValues.of(town.edges().size(), edge -> 0));
        Relaxation plenty = Relaxation.of(EdgeValues.of(town.edges().size(), edge -> 1));
        List<Proposal> proposals = List.of(odd, asksNothing, capacity, odd);

        assertThat(new CutPool().admit(proposals, nothing, Cut.MIN_VIOLATION, 9, 0))
                .map(cut -> cut.family() + " by " + cut.violation())
                .containsExactly("CAPACITY by 2.0", "ODD by 1.0");
        assertThat(new CutPool().admit(proposals, plenty, Cut.MIN_VIOLATION, 9, 0))
                .isEmpty();
    }
}
