package deadhead.solver.master;

import static deadhead.testing.RandomInstances.edge;
import static org.assertj.core.api.Assertions.assertThat;

import deadhead.lp.Terms;
import deadhead.model.Instance;
import deadhead.solver.common.Problem;
import deadhead.testing.RandomInstances;
import deadhead.trace.branching.Restrictions;
import java.util.List;
import org.junit.jupiter.api.Test;

class MasterRowsTest {
    /** The path 2 – depot – 3 – 4 has a dead end at the depot, and one away from it. */
    @Test
    void aRouteMayLeaveOutOnlyADeadEndAwayFromTheDepot() {
        Instance path = RandomInstances.of(4, 9, edge(1, 2, 5, 1), edge(1, 3, 5, 1), edge(3, 4, 5, 1));
        MasterRows rows = new MasterRows(Problem.of(path), Restrictions.NONE);

        assertThat(rows.freeChanges())
                .usingRecursiveComparison()
                .isEqualTo(List.of(
                        unserved(rows, 0).add(rows.link(0), -1),
                        unserved(rows, 1).add(rows.link(1), -1),
                        unserved(rows, 2).add(rows.link(2), 1)));
    }

    private static Terms unserved(MasterRows rows, int edge) {
        return new Terms().add(rows.cover(edge), -1);
    }
}
