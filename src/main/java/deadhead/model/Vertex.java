package deadhead.model;

import org.jspecify.annotations.Nullable;

/** A junction, named as in its file. A position has y growing northward. */
public record Vertex(String name, @Nullable Point position) {}
