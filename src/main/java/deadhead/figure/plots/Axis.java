package deadhead.figure.plots;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;

/** Maps values from low to high onto page coordinates from start to end. */
public record Axis(double low, double high, double start, double end) {
    /** An axis that spans the finite values, and has some length even if they are all equal. */
    public static Axis spanning(DoubleStream values, double start, double end) {
        DoubleSummaryStatistics range = values.filter(Double::isFinite).summaryStatistics();
        double low = range.getCount() == 0 ? 0 : range.getMin();
        return new Axis(
                low, range.getCount() > 0 && range.getMax() > low + 1e-4 ? range.getMax() : low + 1, start, end);
    }

    /** EdgeValues off the scale are put at its ends. */
    public double place(double value) {
        return start + (end - start) * Math.max(0, Math.min(1, (value - low) / (high - low)));
    }

    double value(double place) {
        return low + (high - low) * Math.max(0, Math.min(1, (place - start) / (end - start)));
    }

    /** Round values, at least that far apart on the page. */
    public double[] ticks(double spacing) {
        double least = (high - low) * spacing / Math.max(1, Math.abs(end - start));
        double power = Math.pow(10, Math.floor(Math.log10(least)));
        double step = DoubleStream.of(1, 2, 5, 10)
                .map(factor -> factor * power)
                .filter(size -> size >= least)
                .findFirst()
                .orElse(10 * power);
        return DoubleStream.iterate(
                        Math.ceil(low / step - 1e-6) * step, tick -> tick <= high + 1e-6 * step, tick -> tick + step)
                .limit(100)
                .toArray();
    }
}
