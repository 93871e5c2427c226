package deadhead.io.runs;

import deadhead.io.library.Published;
import deadhead.model.Instance;
import deadhead.model.Solution;
import deadhead.model.Units;
import deadhead.trace.Result;
import deadhead.trace.Settings;
import deadhead.trace.state.Bounds;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;

/** The outcome of one instance in a benchmark, as the cells of its line in the CSV file. */
public record BenchRow(Map<Column, String> cells) {

    public static BenchRow of(
            String name, String id, Instance instance, Settings settings, Result result, double seconds) {
        Map<Column, String> cells = new EnumMap<>(Column.class);

        Units units = instance.units();
        cells.put(Column.INSTANCE, name);
        cells.put(Column.STATUS, result.status().name().toLowerCase(Locale.ROOT));
        if (result.status() != Result.Status.INFEASIBLE) {
            cells.put(
                    Column.ROOT_BOUND,
                    units.cost(Math.floor(result.rootBound() * 100 + 0.001) / 100)
                            .toPlainString());
            cells.put(Column.LOWER_BOUND, units.cost(result.lowerBound()).toPlainString());
        }
        Solution best = result.best();
        if (best != null) {
            cells.put(Column.COST, units.cost((double) best.cost()).toPlainString());
            double gap = new Bounds(result.lowerBound(), (double) best.cost(), (double) best.cost())
                    .gap()
                    .orElseThrow();
            cells.put(Column.GAP_PERCENT, decimal(Math.ceil(1e4 * gap) / 100));
        }
        cells.put(Column.COLUMNS, Integer.toString(result.columns()));
        cells.put(Column.CUTS, Integer.toString(result.cuts()));
        cells.put(Column.NODES, Integer.toString(result.nodes()));
        cells.put(Column.SECONDS, decimal(Math.ceil(100 * seconds) / 100));
        cells.put(Column.LP_SECONDS, decimal(result.effort().lp()));
        cells.put(Column.PRICING_SECONDS, decimal(result.effort().pricing()));
        cells.put(Column.SEPARATION_SECONDS, decimal(result.effort().separation()));
        cells.put(Column.HEURISTICS_SECONDS, decimal(result.effort().heuristics()));
        Published.of(instance).ifPresent(published -> {
            cells.put(Column.PUBLISHED_LOWER, published.lower());
            cells.put(Column.PUBLISHED_UPPER, published.upper());
            if (!published.chapter().isEmpty()) {
                cells.put(Column.CHAPTER_BOUND, published.chapter().get(0));
                cells.put(Column.CHAPTER_SECONDS, published.chapter().get(4));
            }
        });
        cells.put(Column.PRESET, settings.preset().name().toLowerCase(Locale.ROOT));
        cells.put(Column.ID, id);
        return new BenchRow(cells);
    }

    public String get(Column column) {
        return cells.getOrDefault(column, "");
    }

    private static String decimal(double value) {
        return String.format(Locale.ROOT, "%.2f", value);
    }

    /** In lower case, these are the file's header: add to them, change none. */
    public enum Column {
        INSTANCE,
        STATUS,
        ROOT_BOUND,
        LOWER_BOUND,
        COST,
        GAP_PERCENT,
        COLUMNS,
        CUTS,
        NODES,
        SECONDS,
        LP_SECONDS,
        PRICING_SECONDS,
        SEPARATION_SECONDS,
        HEURISTICS_SECONDS,
        PUBLISHED_LOWER,
        PUBLISHED_UPPER,
        CHAPTER_BOUND,
        CHAPTER_SECONDS,
        PRESET,
        ID
    }
}
