package deadhead.io;

import java.util.List;

/** The names of the two vertices of each row of a table. */
record Ends(List<String> from, List<String> to) {}
