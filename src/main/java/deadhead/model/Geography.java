package deadhead.model;

import java.util.List;

/**
 * What a street map knows beyond its graph. The solver never reads it.
 *
 * @param squeeze 0 unless the positions are on the earth. Then a position is (squeeze · longitude, latitude), since a
 *     degree of longitude is that much shorter than one of latitude.
 * @param streets one for each edge, or none at all
 */
public record Geography(double squeeze, List<Street> streets) {
    public static final Geography NONE = new Geography(0, List.of());

    public Geography {
        streets = List.copyOf(streets);
    }

    /**
     * An edge as it lies on the map.
     *
     * @param name may be empty, and many edges may share it
     * @param bends the points that it passes on its way from u to v, without the ends, placed like the vertices
     * @param oneWay whether the file lets it be driven in one direction only, which routes take no notice of
     */
    public record Street(String name, List<Point> bends, boolean oneWay) {
        public static final Street PLAIN = new Street("", List.of());

        public Street {
            bends = List.copyOf(bends);
        }

        /** A two-way street. */
        public Street(String name, List<Point> bends) {
            this(name, bends, false);
        }

        public Street through(List<Point> otherBends) {
            return new Street(name, otherBends, oneWay);
        }
    }

    public Street street(int edge) {
        return streets.isEmpty() ? Street.PLAIN : streets.get(edge);
    }

    public boolean hasNamesOrBends() {
        return streets.stream()
                .anyMatch(street -> !street.name().isEmpty() || !street.bends().isEmpty());
    }

    public long oneWayCount() {
        return streets.stream().filter(Street::oneWay).count();
    }

    public boolean isOnEarth() {
        return squeeze > 0;
    }

    /** The longitude as x, and the latitude as y. */
    public Point degrees(Point position) {
        // A map that straddles longitude 180 counts on beyond it. The margin is for rounding in the squeeze.
        double longitude = position.x() / squeeze;
        return new Point(longitude > 180 + 1e-9 ? longitude - 360 : longitude, position.y());
    }
}
