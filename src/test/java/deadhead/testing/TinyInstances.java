package deadhead.testing;

import deadhead.model.Fleet;
import deadhead.model.Instance;
import deadhead.trace.Result;
import deadhead.trace.Settings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Seeded instances of few required edges, made to be awkward as a hand-made town can be. Each comes with a fleet. */
public record TinyInstances(Instance instance, Fleet fleet) {
    public static TinyInstances of(long seed, int fewestRequired, int mostRequired) {
        Random random = new Random(seed * 104729);
        int required = fewestRequired + random.nextInt(mostRequired - fewestRequired + 1);
        int vertices = 4 + random.nextInt(12);
        int count = Math.max(required + random.nextInt(8), vertices - 1);
        int costs = random.nextInt(5);
        int demands = random.nextInt(5);
        long capacity = List.of(10L, 100L, 72_385L, 900_000_000L).get(random.nextInt(4));
        int servicesOfARoute = List.of(2, 3, 4, 6, 9, 20).get(random.nextInt(6));

        List<Integer> ranks = new ArrayList<>(IntStream.range(0, count).boxed().toList());
        Collections.shuffle(ranks, random);
        List<long[]> rows = new ArrayList<>();
        for (int id = 0; id < count; id++) {
            int u = id < vertices - 1 ? id + 1 : random.nextInt(vertices);
            int v = random.nextInt(id < vertices - 1 ? id + 1 : vertices);
            long demand = ranks.get(id) < required ? demand(demands, capacity, servicesOfARoute, random) : -1;
            rows.add(RandomInstances.edge(u + 2, v + 2, cost(costs, random), demand));
        }
        // A long way from the depot makes each vehicle dear, and the problem one of bin packing.
        rows.add(RandomInstances.edge(1, 2, cost(costs, random) * (random.nextBoolean() ? 1 : 20), -1));

        Instance instance = RandomInstances.of(vertices + 1, capacity, rows.toArray(long[][]::new));
        int needed = Fleet.FREE.on(instance).min();
        List<Fleet> fleets =
                List.of(Fleet.FREE, new Fleet(0, needed), new Fleet(0, needed + 1), new Fleet(needed + 2, needed + 2));
        return new TinyInstances(instance, fleets.get(random.nextInt(fleets.size())));
    }

    /** Prints the time of each of so many instances that takes over a second, and the slowest: {@code COUNT}. */
    public static void main(String[] args) {
        double slowest = 0;
        for (int seed = 0; seed < Integer.parseInt(args[0]); seed++) {
            TinyInstances tiny = of(seed, 12, 16);
            Result result = Runs.result(tiny.instance, Settings.exact().with(draft -> {
                draft.fleet = tiny.fleet;
                draft.timeLimit = 10;
            }));
            slowest = Math.max(slowest, result.seconds());
            if (result.seconds() > 1 || result.status() == Result.Status.BOUND) {
                System.out.printf("seed %d: %s in %.1f s%n", seed, result.status(), result.seconds());
            }
        }
        System.out.printf("slowest: %.1f s%n", slowest);
    }

    private static long cost(int kind, Random random) {
        return switch (kind) {
            case 0 -> 1 + random.nextInt(12);
            case 1 -> random.nextBoolean() ? 0 : 1 + random.nextInt(12);
            case 2 -> 1 + random.nextInt(50_000);
            case 3 -> (long) Math.pow(10, 6.6 * random.nextDouble());
            default -> 1;
        };
    }

    private static long demand(int kind, long capacity, int servicesOfARoute, Random random) {
        long usual = Math.min(capacity, 1 + random.nextLong(Math.max(1, 2 * capacity / servicesOfARoute)));
        return switch (kind) {
            case 0 -> random.nextInt(3) == 0 ? 0 : usual;
            case 1 -> random.nextInt(4) == 0 ? capacity - random.nextLong(capacity / 4) : usual;
            case 2 -> random.nextInt(3) == 0 ? 1 : usual;
            default -> usual;
        };
    }
}
