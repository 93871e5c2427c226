package deadhead.io;

import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Tells formats apart by their content, since the same name and extension occur in several. */
final class Formats {
    private static final int LINES_SEEN = 80;

    private Formats() {}

    static InstanceBuilder read(TextFile file, Overrides overrides) throws InputException {
        List<TextLine> first = file.firstLines(LINES_SEEN, 500);
        List<TextLine> start = first.stream()
                .takeWhile(line -> line.equals(first.get(0)) || !line.text().equalsIgnoreCase("END"))
                .toList();
        Set<Keyword> keywords = start.stream()
                .filter(line -> line.text().matches("[^,;]*?[:=].*"))
                .flatMap(line -> Header.keyword(line).stream())
                .collect(Collectors.toSet());
        if (start.get(0).text().startsWith("<")) {
            return GraphMlReader.read(file).interpret(overrides);
        }
        if (any(start, "(?i)nb(nodes|tasks)\\s*=.*")) {
            throw file.error(
                    "this is a periodic CARP, in which edges are served on several days, which Deadhead does not model");
        }
        if (any(start, "(?i)(NODE_COORD_SECTION|EDGE_WEIGHT_TYPE).*")) {
            throw file.error(
                    "this is a TSPLIB file, in which vertices are served and not edges, which Deadhead does not model");
        }
        if (SolutionFiles.isSolution(file)) {
            throw file.error("this is a solution, not an instance");
        }
        if (keywords.contains(Keyword.FRACTIONS)) {
            return RowsReader.kiilerich(file);
        }
        if (keywords.contains(Keyword.REQUIRED_VERTICES)) {
            return RowsReader.mcgrp(file);
        }
        if (keywords.stream().anyMatch(Keyword::startsList) || any(start, "\\(\\s*-?\\d+\\s*[,;]\\s*-?\\d+\\s*\\).*")) {
            return CarplibReader.read(file);
        }
        if (keywords.contains(Keyword.VERTICES)) {
            return RowsReader.sustech(file);
        }
        if (start.stream().limit(6).anyMatch(NumericReader::startsFile)
                && start.stream()
                        .filter(TextLine::startsWithNumber)
                        .noneMatch(line -> line.text().matches(".*[;\\p{L}].*|\\S*,\\S*,.*"))) {
            return NumericReader.read(file);
        }
        if (start.get(0).text().startsWith("{") || !any(start, ".*[,;\t|].*")) {
            throw file.error(
                    "this is in none of the formats that Deadhead reads, such as CARPLIB, GraphML or a CSV list of edges");
        }
        return CsvReader.read(file, overrides).interpret(overrides);
    }

    private static boolean any(List<TextLine> lines, String pattern) {
        return lines.stream()
                .map(TextLine::text)
                .anyMatch(Pattern.compile(pattern).asMatchPredicate());
    }
}
