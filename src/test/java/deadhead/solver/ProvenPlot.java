package deadhead.solver;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** Draws how many instances the tables of {@code bench} prove within each time: {@code OUT.svg TITLE=TABLE.csv…}. */
public final class ProvenPlot {
    private static final double FIRST_SECOND = 0.01;
    private static final double LAST_SECOND = 60;
    private static final int MOST = 190;
    private static final List<String> COLOURS = List.of("#0969da", "#d1600a", "#57606a");

    private ProvenPlot() {}

    public static void main(String[] args) throws IOException {
        StringBuilder svg = new StringBuilder("""
                <svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 720 380" font-family="sans-serif" font-size="14">
                <rect width="720" height="380" fill="white"/>
                <text x="60" y="22">Instances proven optimal</text>
                <text x="380" y="372" text-anchor="middle">seconds</text>
                """);
        for (int count : List.of(0, 50, 100, 150, 187)) {
            svg.append(format(
                    "<path d='M60 %.1f H700' stroke='#d0d7de'/><text x='52' y='%.1f' text-anchor='end'>%d</text>%n",
                    y(count), y(count) + 5, count));
        }
        for (String seconds : List.of("0.01", "0.1", "1", "10", "60")) {
            double x = x(Double.parseDouble(seconds));
            svg.append(format(
                    "<path d='M%.1f 35 V330' stroke='#d0d7de'/><text x='%.1f' y='350' text-anchor='middle'>%s</text>%n",
                    x, x, seconds));
        }
        for (int i = 1; i < args.length; i++) {
            String[] titleAndTable = args[i].split("=", 2);
            svg.append(curve(titleAndTable[0], secondsToProofs(Path.of(titleAndTable[1])), i - 1));
        }
        Files.writeString(Path.of(args[0]), svg + "</svg>\n");
    }

    private static String curve(String title, double[] seconds, int index) {
        StringBuilder path = new StringBuilder("M60 330");
        for (int proven = 1; proven <= seconds.length; proven++) {
            path.append(format("H%.1fV%.1f", x(seconds[proven - 1]), y(proven)));
        }
        String colour = COLOURS.get(index);
        return format(
                "<path d='%sH700' fill='none' stroke='%s' stroke-width='2'/>%n<text x='690' y='%d' text-anchor='end' fill='%s'>%s: %d</text>%n",
                path, colour, 275 + 22 * index, colour, title, seconds.length);
    }

    private static double[] secondsToProofs(Path table) throws IOException {
        List<List<String>> rows = Files.readAllLines(table).stream()
                .map(line -> List.of(line.split(",")))
                .toList();
        int status = rows.get(0).indexOf("status");
        int seconds = rows.get(0).indexOf("seconds");
        return rows.stream()
                .filter(row -> row.get(status).equals("optimal"))
                .mapToDouble(row -> Double.parseDouble(row.get(seconds)))
                .sorted()
                .toArray();
    }

    private static double x(double seconds) {
        return 60 + 640 * Math.log(Math.max(1, seconds / FIRST_SECOND)) / Math.log(LAST_SECOND / FIRST_SECOND);
    }

    private static double y(int count) {
        return 330 - 295.0 * count / MOST;
    }

    private static String format(String pattern, Object... values) {
        return String.format(Locale.ROOT, pattern, values);
    }
}
