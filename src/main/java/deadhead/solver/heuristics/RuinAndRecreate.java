package deadhead.solver.heuristics;

import deadhead.model.Fleet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * The moves of {@link Annealing}, after Christiaens and Vanden Berghe's string removals (2020): tear short
 * strings out of neighbouring tours, and put each task back where it is cheapest. Overloads are allowed at a price
 * that adapts, which gets through tight packings and a capped fleet.
 */
final class RuinAndRecreate {

    private static final int LONGEST_STRING = 10;
    private static final double BLINK = 0.02;

    private static final double CROSSING = 0.5;
    private static final int NEAR = 8;

    private final Fleet fleet;
    private final int meanRemoved;
    private final Tasks tasks;
    private final SplittableRandom random;
    private final int[][] nearest;
    private final Tour empty;

    private final double meanCost;

    private final double firstPenalty;
    private double penalty;

    /** A ruin takes out about {@code meanRemoved} tasks. */
    RuinAndRecreate(Tasks tasks, Fleet fleet, Scale scale, int meanRemoved, long seed) {
        this.fleet = fleet;
        this.meanRemoved = meanRemoved;
        this.tasks = tasks;
        random = new SplittableRandom(seed);
        nearest = new int[tasks.count][0];
        empty = new Tour(tasks);
        meanCost = scale.meanCost();
        firstPenalty = scale.firstPenalty();
        penalty = firstPenalty;
    }

    /** The Metropolis rule: the worse the next plan, and the lower the temperature, the less likely it is taken. */
    boolean accepts(Plan next, Plan current, double temperature) {
        return penalised(next) < penalised(current) - temperature * StrictMath.log(random.nextDouble());
    }

    /** Moves the price of overloads up or down. */
    void adjustPenalty(boolean up) {
        penalty = Math.max(firstPenalty / 100, Math.min(firstPenalty * 1e6, penalty * (up ? 1.2 : 0.85)));
    }

    /** The size of the moves that matter: a typical edge, or less where good plans deadhead little. */
    double scale(@Nullable Plan best) {
        return best == null ? meanCost : Math.max(meanCost / 4, Math.min(meanCost, 2.0 * best.cost() / tasks.count));
    }

    /** The tours, with every task that they lack put in. */
    Plan complete(List<Tour> start) {
        List<Tour> tours = new ArrayList<>(start.subList(0, Math.min(start.size(), fleet.max())));
        BitSet missing = new BitSet();
        missing.set(0, tasks.count);
        tours.forEach(tour -> Arrays.stream(tour.order).forEach(missing::clear));
        // Too few tours: give up the last services until there is one to spare for each vehicle that must drive.
        while (tours.size() + missing.cardinality() < fleet.min()) {
            Tour longest = Collections.max(tours, Comparator.comparingInt(Tour::size));
            missing.set(longest.order[0]);
            tours.set(tours.indexOf(longest), longest.without(0, 1));
        }
        return recreate(tours, new ArrayList<>(missing.stream().boxed().toList()));
    }

    /** Crosses two tours, ruins and recreates, or does both at one place, so that the second repairs the first. */
    Plan change(Plan plan) {
        List<Tour> tours = new ArrayList<>(plan.tours());
        int centre = random.nextInt(tasks.count);
        double dice = random.nextDouble();
        if (dice < CROSSING) {
            cross(tours, centre);
        }
        boolean done = dice < CROSSING / 2 && tours.size() >= fleet.min();
        return done ? new Plan(tours) : recreate(tours, ruin(tours, centre));
    }

    /** Where tours meet they can swap their ends, and a tour that meets itself can drive the loop the other way. */
    private void cross(List<Tour> tours, int task) {
        int near = nearestTo(task)[random.nextInt(Math.min(tasks.count, NEAR))];
        Tour one = tourOf(task, tours);
        Tour other = tourOf(near, tours);
        int cut = one.positionOf(task) + random.nextInt(2);
        tours.remove(one);
        if (one.equals(other)) {
            int otherCut = one.positionOf(near) + random.nextInt(2);
            tours.add(one.reversed(Math.min(cut, otherCut), Math.max(cut, otherCut)));
        } else {
            tours.remove(other);
            Tour partner = random.nextBoolean() ? other : other.reversed(0, other.size());
            int otherCut = partner.positionOf(near) + random.nextInt(2);
            tours.add(one.spliced(cut, partner, otherCut));
            tours.add(partner.spliced(otherCut, one, cut));
            tours.removeIf(tour -> tour.size() == 0);
        }
    }

    private static Tour tourOf(int task, List<Tour> tours) {
        int index = 0;
        while (tours.get(index).positionOf(task) < 0) {
            index++;
        }
        return tours.get(index);
    }

    private List<Integer> ruin(List<Tour> tours, int centre) {
        int[] tourOf = new int[tasks.count];
        int[] positionOf = new int[tasks.count];
        for (int t = 0; t < tours.size(); t++) {
            int[] order = tours.get(t).order;
            for (int position = 0; position < order.length; position++) {
                tourOf[order[position]] = t;
                positionOf[order[position]] = position;
            }
        }
        int longest = Math.min(LONGEST_STRING, 1 + tasks.count / tours.size());
        int strings = 1 + (int) (random.nextDouble() * (4.0 * meanRemoved / (1 + longest) - 1));
        List<Integer> removed = new ArrayList<>();
        BitSet ruined = new BitSet();
        for (int task : nearestTo(centre)) {
            if (ruined.cardinality() == strings) {
                break;
            }
            if (!ruined.get(tourOf[task])) {
                ruined.set(tourOf[task]);
                Tour tour = tours.get(tourOf[task]);
                int length = 1 + random.nextInt(Math.min(longest, tour.size()));
                int from = Math.max(0, Math.min(tour.size() - length, positionOf[task] - random.nextInt(length)));
                for (int i = from; i < from + length; i++) {
                    removed.add(tour.order[i]);
                }
                tours.set(tourOf[task], tour.without(from, from + length));
            }
        }
        tours.removeIf(tour -> tour.size() == 0);
        return removed;
    }

    private Plan recreate(List<Tour> tours, List<Integer> removed) {
        for (int i = removed.size() - 1; i > 0; i--) {
            Collections.swap(removed, i, random.nextInt(i + 1));
        }
        switch (random.nextInt(6)) {
            case 0, 1 -> removed.sort(Comparator.comparingLong(task -> -tasks.demand[task]));
            case 2 -> removed.sort(Comparator.comparingLong(task -> -tasks.reach(Tasks.DEPOT, task)));
            default -> {}
        }
        for (int i = 0; i < removed.size(); i++) {
            if (tours.size() + removed.size() - i <= fleet.min()) {
                tours.add(empty.with(removed.get(i), 0));
            } else {
                insert(removed.get(i), tours);
            }
        }
        return new Plan(tours);
    }

    private void insert(int task, List<Tour> tours) {
        double least = tours.size() < fleet.max() ? (double) empty.costWith(task, 0) : Double.POSITIVE_INFINITY;
        int bestTour = -1;
        int bestPosition = 0;
        long own = tasks.cost[task];
        for (int t = 0; t < tours.size(); t++) {
            Tour tour = tours.get(t);
            double base = penalty * (Math.max(0, tour.load + tasks.demand[task] - tasks.capacity) - tour.overload());
            // Serving an edge on the way can save deadheading it, so even a dear overload may pay.
            if (base - own >= least) {
                continue;
            }
            for (int position = 0; position <= tour.size(); position++) {
                double increase = base + tour.costWith(task, position) - tour.cost;
                if (increase < least && (Double.isInfinite(least) || random.nextDouble() > BLINK)) {
                    least = increase;
                    bestTour = t;
                    bestPosition = position;
                }
            }
        }
        if (bestTour < 0) {
            tours.add(empty.with(task, 0));
        } else {
            tours.set(bestTour, tours.get(bestTour).with(task, bestPosition));
        }
    }

    private double penalised(Plan plan) {
        return plan.cost() + penalty * plan.overload();
    }

    private int[] nearestTo(int task) {
        if (nearest[task].length == 0) {
            nearest[task] = tasks.nearestTo(task);
        }
        return nearest[task];
    }
}
