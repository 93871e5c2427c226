package deadhead.io;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** What a header line can say, and the words it is said in. Case, spaces and underscores do not count. */
enum Keyword {
    NAME("NOMBRE"),
    COMMENT("COMENTARIO"),
    VERTICES("VERTICES"),
    REQUIRED("ARISTAS_REQ"),
    NOT_REQUIRED("ARISTAS_NOREQ"),
    CAPACITY("CAPACIDAD"),
    DEPOT("DEPOSITO"),
    REQUIRED_LIST("LISTA_ARISTAS_REQ"),
    NOT_REQUIRED_LIST("LISTA_ARISTAS_NOREQ"),
    COORDINATES("COORDENADAS");

    private static final Map<String, Keyword> BY_SPELLING = new HashMap<>();

    static {
        for (Keyword keyword : values()) {
            keyword.spellings.lines().forEach(spelling -> BY_SPELLING.put(plain(spelling), keyword));
        }
    }

    private final String spellings;

    Keyword(String... spellings) {
        this.spellings = String.join("\n", spellings);
    }

    static Optional<Keyword> of(String word) {
        return Optional.ofNullable(BY_SPELLING.get(plain(word)));
    }

    /** Upper-case letters and digits only, without accents. */
    static String plain(String word) {
        return Normalizer.normalize(word, Normalizer.Form.NFD)
                .toUpperCase(Locale.ROOT)
                .replaceAll("[^A-Z0-9]", "");
    }
}
