package deadhead.io.loading;

import java.util.Locale;

/** What to make of an edge from u to v and another from v to u. */
public enum OppositeEdges {
    /** Whichever the file suggests. */
    AUTO,
    /** They are one street if they cost the same. */
    JOIN,
    /** They are one street, at the higher cost. */
    JOIN_ALL,
    /** They are two parallel streets. */
    SEPARATE;

    /** As it is typed on the command line. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
