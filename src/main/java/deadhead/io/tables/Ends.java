package deadhead.io.tables;

import java.util.List;

/** The names of the two vertices of each row of a table. */
public record Ends(List<String> from, List<String> to) {}
