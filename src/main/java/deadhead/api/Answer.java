package deadhead.api;

import deadhead.io.solutions.ResultJson;
import deadhead.model.Instance;
import deadhead.trace.Result;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What a run has proven. Costs are in the units of the instance's file. */
public final class Answer {
    private final Instance instance;
    private final Result result;

    Answer(Instance instance, Result result) {
        this.instance = instance;
        this.result = result;
    }

    /** Whether the routes cost the lower bound. If not, the run was stopped. */
    public boolean isOptimal() {
        return result.status() == Result.Status.OPTIMAL;
    }

    /** No solution costs less. */
    public BigDecimal lowerBound() {
        return instance.units().cost(result.lowerBound());
    }

    /** Of the best routes, which have passed the checker; empty when the run was stopped before it had any. */
    public Optional<BigDecimal> cost() {
        return Optional.ofNullable(result.best()).map(best -> instance.units().cost((double) best.cost()));
    }

    /** For each vehicle, the edges that it serves in order, by their positions in the file from 1. */
    public List<List<Integer>> services() {
        return Stream.ofNullable(result.best())
                .flatMap(best -> best.routes().stream())
                .map(route -> Arrays.stream(route.services())
                        .mapToObj(edge -> edge + 1)
                        .toList())
                .toList();
    }

    /** The object that {@code solve --json} prints, which also has each vehicle's whole walk. */
    public String toJson() {
        return ResultJson.write(instance, result, result.seconds());
    }
}
