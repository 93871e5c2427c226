package deadhead.solver.branching;

import deadhead.trace.branching.Branching;
import deadhead.trace.branching.Quantity;
import deadhead.trace.branching.Restrictions;
import deadhead.trace.relaxation.Relaxation;
import java.util.List;

/** The chapter's rule, VI.1(a): z_e ≤ ⌊z_e⌋ or z_e ≥ ⌈z_e⌉. */
record EdgeRule() implements BranchingRule {
    @Override
    public List<Branching> candidates(Relaxation relaxation, Restrictions restrictions) {
        return relaxation.z().fractional().stream()
                .map(edge -> {
                    double z = relaxation.z().get(edge);
                    return new Branching(new Quantity.Deadheading(edge), z, (int) z, (int) z + 1);
                })
                .toList();
    }
}
