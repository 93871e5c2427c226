package deadhead.io.instances;

import deadhead.io.carplib.CarplibReader;
import deadhead.io.carplib.Header;
import deadhead.io.carplib.Keyword;
import deadhead.io.carplib.NumericReader;
import deadhead.io.carplib.RowsReader;
import deadhead.io.csv.CsvRows;
import deadhead.io.loading.InstanceBuilder;
import deadhead.io.loading.Overrides;
import deadhead.io.maps.GeoJsonReader;
import deadhead.io.maps.OsmJsonReader;
import deadhead.io.maps.OsmReader;
import deadhead.io.solutions.SolutionFiles;
import deadhead.io.tables.CsvReader;
import deadhead.io.text.InputException;
import deadhead.io.text.Json;
import deadhead.io.text.OtherFormats;
import deadhead.io.text.TextFile;
import deadhead.io.text.TextLine;
import deadhead.io.text.Xml;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Tells formats apart by their content, since the same name and extension occur in several. */
final class Formats {
    private static final int LINES_SEEN = 80;

    private Formats() {}

    static InstanceBuilder read(TextFile file, Overrides overrides) throws InputException {
        if (Xml.root(file).equals("osm")) {
            return OsmReader.read(file, overrides);
        }
        if (GeoJsonReader.recognises(file)) {
            return GeoJsonReader.read(file, overrides);
        }
        if (OsmJsonReader.recognises(file)) {
            return OsmJsonReader.read(file, overrides);
        }
        OtherFormats.refuseMap(file);
        List<TextLine> first = file.firstLines(LINES_SEEN, 500);
        List<TextLine> start = first.stream()
                .takeWhile(line -> line.equals(first.get(0)) || !line.text().equalsIgnoreCase("END"))
                .toList();
        Set<Keyword> keywords = start.stream()
                .filter(line -> line.text().matches("[^,;]*?[:=].*"))
                .flatMap(line -> Header.keyword(line).stream())
                .collect(Collectors.toSet());
        OtherFormats.refuseText(start);
        if (start.get(0).text().startsWith("<")) {
            return GraphMlReader.read(file, overrides);
        }
        if (SolutionFiles.isSolution(file)) {
            throw file.error("this is a solution, not an instance");
        }
        if (Json.startsLikeJson(file)) {
            throw file.error("this JSON is no map: it has neither GeoJSON's features nor OpenStreetMap's elements");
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
        // A list of edges may count its nodes in a comment, but it has none of the other keywords.
        if (keywords.contains(Keyword.VERTICES)
                && Stream.of(Keyword.REQUIRED, Keyword.NOT_REQUIRED, Keyword.CAPACITY, Keyword.DEPOT)
                        .anyMatch(keywords::contains)) {
            return RowsReader.sustech(file);
        }
        if (NumericReader.recognises(start)) {
            return NumericReader.read(file);
        }
        if (!CsvRows.isTable(file)) {
            throw file.error(
                    "this is in none of the formats that Deadhead reads, such as CARPLIB, GraphML, GeoJSON or a CSV list of edges");
        }
        return CsvReader.read(file, overrides);
    }

    private static boolean any(List<TextLine> lines, String pattern) {
        return lines.stream()
                .map(TextLine::text)
                .anyMatch(Pattern.compile(pattern).asMatchPredicate());
    }
}
