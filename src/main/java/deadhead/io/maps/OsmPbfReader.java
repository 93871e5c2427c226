package deadhead.io.maps;

import crosby.binary.BinaryParser;
import crosby.binary.Osmformat;
import crosby.binary.file.BlockInputStream;
import crosby.binary.file.FileBlock;
import deadhead.io.loading.InstanceBuilder;
import deadhead.io.loading.Overrides;
import deadhead.io.maps.Way.Node;
import deadhead.io.text.InputException;
import deadhead.io.text.TextFile;
import deadhead.io.text.TextLine;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/** Reads OpenStreetMap's binary format, .osm.pbf. Its library unpacks the blocks, and hands them to a subclass. */
public final class OsmPbfReader {
    private static final String DAMAGED = "this .osm.pbf is damaged or cut short; download or copy it again";

    private OsmPbfReader() {}

    public static boolean recognises(byte[] start) {
        return new String(start, 0, Math.min(start.length, 15), StandardCharsets.ISO_8859_1)
                .startsWith("\n\tOSMHeader", 4);
    }

    /** The file has no text, and only lends its name to messages. */
    public static InstanceBuilder read(TextFile file, byte[] bytes, Overrides overrides) throws InputException {
        OsmMap map = new OsmMap(file);
        ByteArrayInputStream in = new ByteArrayInputStream(bytes);
        Blocks blocks = new Blocks(map, new TextLine(file.name(), 0, ""), in);
        try {
            new BlockInputStream(in, blocks).process();
        } catch (Refusal e) {
            throw e.cause;
        } catch (IOException | RuntimeException e) {
            throw file.error(DAMAGED);
        } catch (ExceptionInInitializerError e) {
            if (!(e.getCause() instanceof UnsupportedOperationException)) {
                throw e;
            }
            throw file.error("a .osm.pbf is read through sun.misc.Unsafe, which this Java denies;"
                    + " start Java with --sun-misc-unsafe-memory-access=allow");
        }
        // The library takes a block that is cut short for the end of the file.
        if (blocks.unread > 0) {
            throw file.error(DAMAGED);
        }
        return map.build(overrides);
    }

    /** Carries a refusal through the library, whose callbacks may throw nothing checked. */
    private static final class Refusal extends RuntimeException {
        private static final long serialVersionUID = 1;

        private final InputException cause;

        Refusal(InputException cause) {
            super(cause);
            this.cause = cause;
        }
    }

    /** Ids and coordinates are stored as differences from the one before, and words as places in a table. */
    private static final class Blocks extends BinaryParser {
        private final OsmMap map;
        private final TextLine nowhere;
        private final ByteArrayInputStream in;

        /** The bytes after the last whole block. */
        private int unread;

        Blocks(OsmMap map, TextLine nowhere, ByteArrayInputStream in) {
            this.map = map;
            this.nowhere = nowhere;
            this.in = in;
            unread = in.available();
        }

        @Override
        public void handleBlock(FileBlock block) {
            super.handleBlock(block);
            unread = in.available();
        }

        @Override
        protected void parse(Osmformat.HeaderBlock header) {
            if (header.getRequiredFeaturesList().contains("HistoricalInformation")) {
                throw new Refusal(nowhere.error(
                        "this file holds a map's whole history; take one day from it with \"osmium time-filter\""));
            }
        }

        @Override
        protected void parseNodes(List<Osmformat.Node> nodes) {
            nodes.forEach(node -> map.tag(
                    node(node.getId(), node.getLat(), node.getLon()), tags(node.getKeysList(), node.getValsList())));
        }

        @Override
        protected void parseDense(Osmformat.DenseNodes nodes) {
            long id = 0;
            long latitude = 0;
            long longitude = 0;
            Iterator<Integer> words = nodes.getKeysValsList().iterator();
            for (int i = 0; i < nodes.getIdCount(); i++) {
                id += nodes.getId(i);
                latitude += nodes.getLat(i);
                longitude += nodes.getLon(i);
                // Keys and values take turns, and a 0 ends each node's tags.
                Map<String, String> tags = new HashMap<>();
                for (int key = words.hasNext() ? words.next() : 0; key != 0; key = words.next()) {
                    tags.put(getStringById(key), getStringById(words.next()));
                }
                map.tag(node(id, latitude, longitude), tags);
            }
        }

        @Override
        protected void parseWays(List<Osmformat.Way> ways) {
            for (Osmformat.Way way : ways) {
                long id = 0;
                long latitude = 0;
                long longitude = 0;
                List<Node> nodes = new ArrayList<>();
                for (int i = 0; i < way.getRefsCount(); i++) {
                    id += way.getRefs(i);
                    boolean placed = i < way.getLatCount();
                    latitude += placed ? way.getLat(i) : 0;
                    longitude += placed ? way.getLon(i) : 0;
                    nodes.add(placed ? node(id, latitude, longitude) : OsmMap.reference(Long.toString(id)));
                }
                map.way(nowhere, nodes, tags(way.getKeysList(), way.getValsList()));
            }
        }

        @Override
        protected void parseRelations(List<Osmformat.Relation> relations) {
            // No relation is a street.
        }

        @Override
        public void complete() {
            // The map is built once the file is known to be whole.
        }

        private Node node(long id, long latitude, long longitude) {
            try {
                return map.node(nowhere, Long.toString(id), degrees(parseLat(latitude)), degrees(parseLon(longitude)));
            } catch (InputException e) {
                throw new Refusal(e);
            }
        }

        /** Whole nanodegrees, so that a place is the same number as in the map's XML. */
        private static double degrees(double parsed) {
            return Math.rint(parsed * 1e9) / 1e9;
        }

        private Map<String, String> tags(List<Integer> keys, List<Integer> values) {
            Map<String, String> tags = new HashMap<>();
            for (int i = 0; i < keys.size(); i++) {
                tags.put(getStringById(keys.get(i)), getStringById(values.get(i)));
            }
            return tags;
        }
    }
}
