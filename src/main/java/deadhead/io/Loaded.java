package deadhead.io;

import deadhead.model.Instance;
import java.util.List;

/** An instance from a file, and a sentence for each thing that was assumed or changed in reading it. */
public record Loaded(Instance instance, List<String> notes) {}
