package deadhead.io.solutions;

import deadhead.io.carplib.Numbering;
import deadhead.io.text.InputException;
import deadhead.io.text.TextFile;
import deadhead.io.text.TextLine;
import deadhead.model.Edge;
import deadhead.model.Fleet;
import deadhead.model.Instance;
import deadhead.model.Network;
import deadhead.model.Route;
import deadhead.model.Solution;
import deadhead.model.SolutionChecker;
import deadhead.model.Step;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads one solution file in one numbering of the vertices, trusting none of its figures. */
final class SolutionReader {
    private static final Pattern VISIT =
            Pattern.compile("(?i)\\G\\s*\\(\\s*([DS])\\s+(\\d{1,9})\\s*,\\s*([^\\s,()]+)\\s*,\\s*([^\\s,()]+)\\s*\\)");
    private static final Pattern ITEM =
            Pattern.compile("\\G\\s*(?:(0)|\\(\\s*([^\\s,()]+)\\s*,\\s*([^\\s,()]+)\\s*\\))\\s*(?:,|$)");

    private final Instance instance;
    private final TextFile file;
    private final Numbering numbering;

    private final Network network;
    private final List<Edge> required;
    private final List<Route> routes = new ArrayList<>();
    private final List<String> faults = new ArrayList<>();
    private final BitSet served = new BitSet();

    private int misfits;

    /** Kept and not thrown, because it counts only if this numbering is the one chosen. */
    private @Nullable InputException ambiguity;

    private SolutionReader(Instance instance, TextFile file, Numbering numbering) {
        this.instance = instance;
        this.file = file;
        this.numbering = numbering;

        network = new Network(instance);
        required = instance.requiredEdges();
    }

    static SolutionReader read(Instance instance, Fleet fleet, TextFile file, Numbering numbering)
            throws InputException {
        SolutionReader reader = new SolutionReader(instance, file, numbering);
        reader.check(fleet);
        return reader;
    }

    /** Whether its ends do not say which required edge is meant, and it matters. */
    static boolean isAmbiguous(Instance instance, Edge edge) {
        return instance.edges().stream()
                .anyMatch(other -> other.required()
                        && other.joins(edge.u(), edge.v())
                        && (other.cost() != edge.cost() || other.demand() != edge.demand()));
    }

    boolean holds() {
        return faults.isEmpty() && ambiguity == null;
    }

    /** How many visits name vertices that are not the depot or the ends of the required edge. Each is also a fault. */
    int misfits() {
        return misfits;
    }

    String manner() {
        return numbering.manner();
    }

    SolutionFiles.Checked checked(String... notes) throws InputException {
        if (ambiguity != null) {
            throw ambiguity;
        }
        return new SolutionFiles.Checked(Solution.of(instance, routes), List.copyOf(faults), List.of(notes));
    }

    private void check(Fleet fleet) throws InputException {
        List<TextLine> lines = file.firstLines(Instance.MAX_EDGES, Integer.MAX_VALUE);
        BigDecimal stated = lines.stream().anyMatch(line -> line.text().matches("(?i)q\\s+[-\\d.]\\S*|s\\s+0\\s*,.*"))
                ? sustech(lines)
                : hgs(lines);
        Solution solution = Solution.of(instance, routes);
        faults.addAll(SolutionChecker.faults(instance, fleet, solution));
        compare(
                "The file states a total cost of",
                stated,
                "its routes cost",
                instance.units().cost((double) solution.cost()));
    }

    /** Three or four header lines, of which we need the cost and the number of routes; then a line for each route. */
    private BigDecimal hgs(List<TextLine> all) throws InputException {
        List<TextLine> lines = all.stream()
                .filter(line -> !line.isRemark())
                .dropWhile(line -> !TextLine.isNumber(line.text()))
                .toList();
        int header = (int)
                lines.stream().takeWhile(line -> TextLine.isNumber(line.text())).count();
        if (header != 3 && header != 4) {
            throw file.error(
                    "this is a solution in neither HGS-CARP's layout (three or four numbers, then routes) nor SUSTech's (lines s and q)");
        }
        for (TextLine line : lines.subList(header, lines.size())) {
            hgsRoute(line);
        }
        compare(
                "The file states its number of routes as",
                lines.get(1).decimal(lines.get(1).text(), "number of routes"),
                "lists",
                BigDecimal.valueOf(routes.size()));
        return lines.get(0).decimal(lines.get(0).text(), "cost");
    }

    private void hgsRoute(TextLine line) throws InputException {
        int start = Math.max(0, line.text().indexOf('('));
        List<String> figures = new TextLine(
                        line.file(),
                        line.number(),
                        line.text().substring(0, start).strip())
                .words(6, "depot day route load cost visits");
        String name = "Route " + (routes.size() + 1) + " (line " + line.number() + ")";
        List<MatchResult> visits =
                wholly(VISIT, line, line.text().substring(start), "visits such as (D 0,1,1) and (S 12,5,11)");
        List<Step> services = new ArrayList<>();
        String depot = label(instance.depot());
        for (int i = 0; i < visits.size(); i++) {
            MatchResult visit = visits.get(i);
            int number = Integer.parseInt(visit.group(2));
            boolean atDepot = visit.group(1).equalsIgnoreCase("D");
            boolean elsewhere =
                    atDepot && !(visit.group(3).equals(depot) && visit.group(4).equals(depot));
            misfits += elsewhere ? 1 : 0;
            if (elsewhere || atDepot != (i == 0 || i == visits.size() - 1)) {
                faults.add("%s must start and end at the depot, vertex %s, and visit it nowhere else, but has %s."
                        .formatted(name, depot, visit.group().strip()));
            }
            if (!atDepot && (number < 1 || number > required.size())) {
                faults.add("%s serves required edge number %d, but there are only %d."
                        .formatted(name, number, required.size()));
            } else if (!atDepot) {
                Edge edge = required.get(number - 1);
                if (!hasEnds(edge, visit.group(3), visit.group(4))) {
                    misfits++;
                    faults.add("%s has %s, but required edge number %d is %s–%s."
                            .formatted(name, visit.group().strip(), number, label(edge.u()), label(edge.v())));
                }
                services.add(service(edge, visit.group(3)));
            }
        }
        Route route = network.join(services);
        routes.add(route);
        compare(
                name + " states a load of",
                line.decimal(figures.get(3), "load"),
                "carries",
                instance.units().demand(route.load(instance)));
        compare(
                name + " states a cost of",
                line.decimal(figures.get(4), "cost"),
                "costs",
                instance.units().cost((double) route.cost(instance)));
        compare(
                name + " states its visits as",
                line.decimal(figures.get(5), "number of visits"),
                "lists",
                BigDecimal.valueOf(visits.size()));
    }

    /** One line "s 0,(u,v),…,0,0,…,0" and one line "q cost". Other lines are comments. */
    private BigDecimal sustech(List<TextLine> lines) throws InputException {
        TextLine line = only(lines, "s");
        List<Step> services = null;
        for (MatchResult item : wholly(ITEM, line, line.text().substring(1).strip(), "0 or a pair such as (2,3)")) {
            if (item.group(1) != null && services == null) {
                services = new ArrayList<>();
            } else if (services == null) {
                throw line.error("the pair " + item.group().strip()
                        + " stands outside a route; each route starts and ends with 0");
            } else if (item.group(1) != null) {
                routes.add(network.join(services));
                services = null;
            } else {
                between(line, item.group(2), item.group(3)).ifPresent(services::add);
            }
        }
        if (services != null) {
            throw line.error("the last route does not end with 0");
        }
        TextLine cost = only(lines, "q");
        return cost.decimal(cost.text().substring(1).strip(), "cost");
    }

    private Optional<Step> between(TextLine line, String from, String to) {
        Optional<Edge> edge = required.stream()
                .filter(each -> hasEnds(each, from, to))
                .min(Comparator.comparing(each -> served.get(each.id())));
        if (edge.isEmpty()) {
            misfits++;
            faults.add("Route %d serves (%s,%s), which is not a required edge.".formatted(routes.size() + 1, from, to));
        } else if (ambiguity == null && isAmbiguous(instance, edge.get())) {
            ambiguity = line.error(
                    "(%s,%s) could mean any of several parallel required edges; HGS-CARP's layout tells them apart"
                            .formatted(from, to));
        }
        return edge.map(found -> service(found, from));
    }

    private String label(int vertex) {
        return numbering.labels().get(vertex);
    }

    private boolean hasEnds(Edge edge, String from, String to) {
        String u = label(edge.u());
        String v = label(edge.v());
        return (u.equals(from) && v.equals(to)) || (u.equals(to) && v.equals(from));
    }

    private Step service(Edge edge, String from) {
        served.set(edge.id());
        Step forward = Step.serving(edge.id(), edge.u(), edge.v());
        return label(edge.v()).equals(from) ? forward.reversed() : forward;
    }

    private TextLine only(List<TextLine> lines, String letter) throws InputException {
        List<TextLine> found = lines.stream()
                .filter(line -> line.text().matches("(?i)" + letter + "(\\s+[-\\d.(].*)?"))
                .toList();
        if (found.size() != 1) {
            throw file.error("a SUSTech solution has one line that starts with \"%s\", but this has %d"
                    .formatted(letter, found.size()));
        }
        return found.get(0);
    }

    private static List<MatchResult> wholly(Pattern item, TextLine line, String text, String expected)
            throws InputException {
        List<MatchResult> items = item.matcher(text).results().toList();
        int end = items.isEmpty() ? 0 : items.get(items.size() - 1).end();
        if (end < text.length()) {
            throw line.error("expected " + expected + ", but found "
                    + TextLine.quoted(text.substring(end).strip()));
        }
        return items;
    }

    private void compare(String claim, BigDecimal stated, String fact, BigDecimal actual) {
        if (stated.compareTo(actual) != 0) {
            faults.add("%s %s, but %s %s.".formatted(claim, stated.toPlainString(), fact, actual.toPlainString()));
        }
    }
}
