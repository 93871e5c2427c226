package deadhead.io.maps;

import deadhead.explain.Notation;
import deadhead.io.loading.Coordinates;
import deadhead.io.loading.InstanceBuilder;
import deadhead.io.loading.Overrides;
import deadhead.io.text.InputException;
import deadhead.io.text.Json;
import deadhead.io.text.TextFile;
import deadhead.io.text.TextLine;
import deadhead.model.Point;
import java.util.regex.Pattern;

/** Reads the lines of GeoJSON as streets, as overpass-turbo, QGIS and cities' data portals write them. */
public final class GeoJsonReader {
    private static final Pattern TYPE =
            Pattern.compile("\"type\"\\s*:\\s*\"(Feature(Collection)?|(Multi)?LineString|Topology)\"");

    private static final Pattern WEB_MERCATOR = Pattern.compile(".*\\b(3857|900913|102100)");
    private static final double MERCATOR_RADIUS = 6_378_137;

    private GeoJsonReader() {}

    public static boolean recognises(TextFile file) {
        return Json.startsLikeJson(file) && TYPE.matcher(file.text()).find();
    }

    public static InstanceBuilder read(TextFile file, Overrides overrides) throws InputException {
        InstanceBuilder builder = new InstanceBuilder(file);
        GeoJsonLines lines = new GeoJsonLines(file);
        if (lines.kinds.isEmpty()) {
            throw file.error("there is no GeoJSON LineString here; export the streets' centre lines as GeoJSON");
        }
        Streets streets = lines.kinds.streets(overrides.paths(), builder);
        if (lines.others > 0) {
            builder.note("Left out for not being a line: %s.".formatted(Notation.count(lines.others, "feature")));
        }
        boolean mercator = WEB_MERCATOR.matcher(lines.crs).matches();
        if (mercator) {
            streets = streets.moved(GeoJsonReader::fromMercator);
        }
        boolean geographic = (mercator || lines.crs.isEmpty() || Coordinates.namesDegrees(lines.crs))
                ? Coordinates.fitDegrees(streets.points())
                : Coordinates.lookLikeDegrees(streets.points());
        if (geographic) {
            // RFC 7946 has a line cut at longitude 180, and go on from −180.
            streets = streets.moved(at -> at.x() == -180 ? new Point(180, at.y()) : at);
        } else {
            builder.note(("The coordinates are not longitude and latitude%s, so lengths are in their unit, which may"
                            + " be metres or feet. A file saved in WGS 84 is measured in metres.")
                    .formatted(lines.crs.isEmpty() ? "" : " but " + TextLine.quoted(lines.crs)));
        }
        // In OpenStreetMap, streets that meet always share a point.
        if (!lines.kinds.hasStreets()) {
            streets = streets.along(LooseEnds.join(streets.ways(), geographic, builder));
        }
        StreetGraph.add(file, streets, geographic, overrides, builder);
        builder.note("The vertices are numbered from 1 in the order of the file. Lines that cross without a shared"
                + " point do not meet, as at a bridge.");
        return builder;
    }

    /** The metres of web maps are true only at the equator: at 60° they double every length. */
    private static Point fromMercator(Point at) {
        return new Point(
                Math.toDegrees(at.x() / MERCATOR_RADIUS),
                Math.toDegrees(StrictMath.atan(StrictMath.sinh(at.y() / MERCATOR_RADIUS))));
    }
}
