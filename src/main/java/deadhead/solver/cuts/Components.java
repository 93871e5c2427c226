package deadhead.solver.cuts;

import deadhead.model.Edge;
import deadhead.model.EdgeValues;
import deadhead.model.Instance;
import deadhead.trace.relaxation.Cut;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jgrapht.alg.util.UnionFind;

/** The connected components of the edges that z uses: nothing is deadheaded across their boundaries. */
record Components(Instance instance) implements Separator {
    @Override
    public List<Finding> propose(EdgeValues z) {
        List<Finding> findings = new ArrayList<>();
        for (boolean withRequired : List.of(false, true)) {
            List<BitSet> all = of(z, withRequired);
            all.forEach(set -> findings.add(new Finding.Component(set, all, withRequired)));
        }
        return findings;
    }

    List<BitSet> of(EdgeValues z, boolean withRequired) {
        return of(instance, edge -> z.get(edge.id()) > EdgeValues.TOLERANCE || (withRequired && edge.required()));
    }

    @Override
    public Cut.Method method() {
        return Cut.Method.COMPONENTS;
    }

    /** The components of the graph of those edges that join, in order of their first vertex. */
    static List<BitSet> of(Instance instance, Predicate<Edge> joins) {
        int count = instance.vertices().size();
        UnionFind<Integer> sets =
                new UnionFind<>(IntStream.range(0, count).boxed().collect(Collectors.toSet()));
        instance.edges().stream().filter(joins).forEach(edge -> sets.union(edge.u(), edge.v()));
        Map<Integer, BitSet> components = new LinkedHashMap<>();
        for (int vertex = 0; vertex < count; vertex++) {
            components.computeIfAbsent(sets.find(vertex), root -> new BitSet()).set(vertex);
        }
        return List.copyOf(components.values());
    }
}
