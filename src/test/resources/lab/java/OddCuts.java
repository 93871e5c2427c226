import deadhead.api.parts.*;
import java.util.*;

/** A model answer to the exercise odd-cuts. */
public class OddCuts implements Separator {
    @Override
    public List<Set<Integer>> separate(Town town, double[] z) {
        int[] parent = new int[town.vertices()];
        for (int s = 1; s < parent.length; s++) {
            int t = parent[s];
            Set<Integer> side = town.minimumCut(z, s, t);
            for (int vertex : side) {
                if (vertex != s && parent[vertex] == t) {
                    parent[vertex] = s;
                }
            }
            if (t != 0 && side.contains(parent[t])) {
                parent[s] = parent[t];
                parent[t] = s;
            }
        }
        List<Set<Integer>> sets = new ArrayList<>();
        for (int top = 1; top < parent.length; top++) {
            Set<Integer> set = new TreeSet<>();
            for (int vertex = 0; vertex < parent.length; vertex++) {
                if (isUnder(vertex, top, parent) != isUnder(town.depot(), top, parent)) {
                    set.add(vertex);
                }
            }
            List<Edge> across = town.edges().stream()
                    .filter(edge -> set.contains(edge.u()) != set.contains(edge.v()))
                    .toList();
            boolean odd = across.stream().filter(Edge::required).count() % 2 == 1;
            if (odd && across.stream().mapToDouble(edge -> z[edge.id()]).sum() < 1 - 1e-6) {
                sets.add(set);
            }
        }
        return sets;
    }

    private static boolean isUnder(int vertex, int top, int[] parent) {
        return vertex == top || (vertex != 0 && isUnder(parent[vertex], top, parent));
    }
}
