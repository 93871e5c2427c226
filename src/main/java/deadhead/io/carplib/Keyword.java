package deadhead.io.carplib;

import deadhead.io.text.TextLine;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** What a header line can say, and the words that the formats say it in. Case, spaces and punctuation do not count. */
public enum Keyword {
    NAME("NOMBRE|NAME|NOME"),
    COMMENT("COMENTARIO|COMMENT"),
    VERTICES("VERTICES|NODES|NumberNodes"),
    EDGES("#Edges|NumberEdges"),
    REQUIRED("ARISTAS_REQ|RISTAS_REQ|REQUIRED EDGES|ARESTAS REQUERIDAS|EDGES_REQ|REQ_EDGES|#Required E"),
    NOT_REQUIRED("ARISTAS_NOREQ|NON-REQUIRED EDGES|ARESTAS NAO REQUERIDAS|EDGES_NOREQ|NOREQ_EDGES"),
    CAPACITY("CAPACIDAD|CAPACITY|CAPACIDADE"),
    DEPOT("DEPOSITO|DEPOT|Depot Node|DepotNodeNumber"),
    REQUIRED_LIST("LISTA_ARISTAS_REQ|EDGE_REQ_LIST|LIST_REQ_EDGES"),
    NOT_REQUIRED_LIST("LISTA_ARISTAS_NOREQ|EDGE_NOREQ_LIST|LIST_NOREQ_EDGES"),
    ARC_LIST("LIST_REQ_ARCS|LIST_NOREQ_ARCS"),
    COORDINATES("COORDENADAS"),
    VERTEX_NAMES("NOMBRES_VERTICES"),
    END("END"),
    REQUIRED_ARCS("REQ_ARCS|#Required A"),
    OTHER_ARCS("NOREQ_ARCS|#Arcs"),
    REQUIRED_VERTICES("#Required N"),
    DUMPING_COST("DUMPING_COST"),
    DUMPING_SITES("DUMPING_SITES"),
    MAX_TRIP("MAX_TRIP"),
    FRACTIONS("NumberOfFractions");

    private static final Map<String, Keyword> BY_SPELLING = new HashMap<>();

    static {
        for (Keyword keyword : values()) {
            Pattern.compile("\\|")
                    .splitAsStream(keyword.spellings)
                    .forEach(spelling -> BY_SPELLING.put(TextLine.plain(spelling), keyword));
        }
    }

    private final String spellings;

    Keyword(String spellings) {
        this.spellings = spellings;
    }

    static Optional<Keyword> of(String word) {
        return Optional.ofNullable(BY_SPELLING.get(TextLine.plain(word)));
    }

    public boolean startsList() {
        return this == REQUIRED_LIST
                || this == NOT_REQUIRED_LIST
                || this == ARC_LIST
                || this == COORDINATES
                || this == VERTEX_NAMES;
    }
}
