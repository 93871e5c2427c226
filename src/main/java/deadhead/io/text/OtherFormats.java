package deadhead.io.text;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Pattern;

/** Recognises files that people take for instances, so that the refusal can say what they are. */
public final class OtherFormats {
    private static final String SAVE_AS_CSV = "which Deadhead does not read; save the sheet of edges as CSV";
    private static final String SAVE_GRAPH =
            ", which Deadhead does not read; save the graph as GraphML or as a CSV list of edges";

    private static final String TO_GEOJSON = ", which Deadhead does not read; save its streets as GeoJSON in QGIS,"
            + " or with \"ogr2ogr -t_srs EPSG:4326 streets.geojson %s\"";

    private static final Pattern SHAPEFILE_PART = Pattern.compile("(?i)\\w\\.(shp|shx|dbf|prj)");

    private static final Pattern RUN = Pattern.compile("\\s*\\{\\s*\"format\"\\s*:\\s*\"deadhead-run\"");

    private static final List<Sign> SIGNS = List.of(
            new Sign(
                    "nb(nodes|tasks)\\s*=.*",
                    "a periodic CARP, in which edges are served on several days, which Deadhead does not model"),
            new Sign(
                    "(NODE_COORD_SECTION|EDGE_WEIGHT_TYPE).*",
                    "a TSPLIB file, in which vertices are served and not edges, which Deadhead does not model"),
            new Sign(
                    "#?Nb.?Turns\\s*:.*|-+\\s*TURNS\\s*-+",
                    "a mixed general routing problem (MCGRP) with turn penalties, which Deadhead does not model"),
            new Sign(
                    "(NumberVehicleTypes|NumberCompartments|CompartmentCapacities)[:\\s].*",
                    "a list of vehicles (.veh), with no streets in it; open the graph file that goes with it"),
            new Sign(
                    "<(NUMBER OF (ZONES|NODES|LINKS)|END OF METADATA)>.*|~\\s*init.node.*",
                    "a TNTP file for traffic assignment, which Deadhead does not read;"
                            + " save its links as CSV with the columns init_node, term_node and length"),
            new Sign("<\\?mso-application progid=\"Excel.*", "an Excel workbook in XML, " + SAVE_AS_CSV),
            new Sign("%%MatrixMarket.*", "a Matrix Market file" + SAVE_GRAPH),
            new Sign("\\*Vertices\\s+\\d+.*", "a Pajek file" + SAVE_GRAPH),
            new Sign("p (sp|edge|max|min) \\d+ \\d+", "a DIMACS graph" + SAVE_GRAPH),
            new Sign("graph\\s*\\[|(strict )?(di)?graph( \\S+)?\\s*\\{.*", "a GML or DOT file" + SAVE_GRAPH));

    private OtherFormats() {}

    public static void refuseText(List<TextLine> start) throws InputException {
        for (TextLine line : start) {
            for (Sign sign : SIGNS) {
                if (sign.line.matcher(line.text()).matches()) {
                    throw line.error("this is " + sign.what);
                }
            }
        }
    }

    /** What a download can leave in place of a map, and the maps in XML or JSON that Deadhead does not read. */
    public static void refuseMap(TextFile file) throws InputException {
        ServerErrors.refuse(file);
        if (Xml.root(file).equals("kml")) {
            throw file.error("this is a KML map" + TO_GEOJSON.formatted("FILE.kml"));
        }
        if (Json.startsLikeJson(file) && file.text().contains("\"esriGeometry")) {
            throw file.error("this is ArcGIS's own JSON" + TO_GEOJSON.formatted("FILE.json"));
        }
    }

    /** By its first bytes, once they are unpacked. */
    public static boolean isRun(byte[] start) {
        return RUN.matcher(new String(start, 0, Math.min(start.length, 200), StandardCharsets.ISO_8859_1))
                .lookingAt();
    }

    private static void refuseBinaryMap(String name, String start) throws InputException {
        boolean zippedShapes =
                start.startsWith("PK\3\4") && SHAPEFILE_PART.matcher(start).find();
        if (start.startsWith("\0\0'\n") || zippedShapes) {
            throw new InputException(name, "this is a shapefile" + TO_GEOJSON.formatted("FILE.shp"));
        }
        if (start.startsWith("SQLite format 3") && start.startsWith("GP", 68)) {
            throw new InputException(name, "this is a GeoPackage" + TO_GEOJSON.formatted("FILE.gpkg"));
        }
        if (start.startsWith("\u00fd7zXZ") || start.startsWith("(\u00b5/\u00fd") || start.startsWith("ustar", 257)) {
            throw new InputException(
                    name, "this is an archive, or is compressed with neither gzip nor bzip2; unpack it first");
        }
    }

    /** By the first bytes. A workbook is a zip archive, which names its parts there, or an older OLE file. */
    static void refuseBinary(String name, byte[] bytes) throws InputException {
        String start = new String(bytes, 0, Math.min(bytes.length, 1 << 16), StandardCharsets.ISO_8859_1);
        refuseBinaryMap(name, start);
        if (start.startsWith("PK\3\4")) {
            throw new InputException(
                    name,
                    start.contains("opendocument.spreadsheet")
                            ? "this is a spreadsheet workbook (.ods), " + SAVE_AS_CSV
                            : start.contains("xl/")
                                    ? "this is an Excel workbook (.xlsx), " + SAVE_AS_CSV
                                    : "this is a workbook or another zip archive; save the sheet as CSV, or unpack it");
        }
        if (start.startsWith("\u00d0\u00cf\u0011\u00e0")) {
            throw new InputException(name, "this is an Excel workbook (.xls) or another Office file, " + SAVE_AS_CSV);
        }
        if (isRun(bytes)) {
            throw new InputException(name, "this is a saved run, not an instance");
        }
    }

    /** A line that gives a format away, and what the file then is. */
    private record Sign(Pattern line, String what) {
        Sign(String line, String what) {
            this(Pattern.compile(line, Pattern.CASE_INSENSITIVE), what);
        }
    }

    /** A zip whose first entry is lesson.json. The name of that entry starts at byte 30. */
    public static boolean isRecordedLesson(byte[] start) {
        String text = new String(start, StandardCharsets.ISO_8859_1);
        return text.startsWith("PK") && text.startsWith("lesson.json", 30);
    }
}
