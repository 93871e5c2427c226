package deadhead.lab;

import deadhead.io.library.Bundled;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** A language that a lab can be written in, with its starter files. */
public enum Language {
    JAVA(".java"),
    PYTHON(".py");

    private static final List<String> API = List.of(
            "BranchingRule",
            "Candidate",
            "Duals",
            "Edge",
            "Heuristic",
            "Label",
            "Node",
            "NodeSelection",
            "Pricer",
            "Probe",
            "Separator",
            "Service",
            "Town");

    private final String extension;

    Language(String extension) {
        this.extension = extension;
    }

    /** Whether an exercise could import it. That leaves out the module-info.java that some editors add. */
    public static boolean isSource(String file) {
        return Arrays.stream(values())
                .anyMatch(language -> file.matches("\\w{1,100}" + Pattern.quote(language.extension)));
    }

    public static boolean isExercise(String file) {
        return Arrays.stream(values())
                .anyMatch(language -> language.exerciseFiles().contains(file));
    }

    /** "NgRoutes.java" or "ng_routes.py". */
    public String file(Exercise exercise) {
        return (this == JAVA ? exercise.javaClass : exercise.name().toLowerCase(Locale.ROOT)) + extension;
    }

    List<String> exerciseFiles() {
        return Arrays.stream(Exercise.values()).map(this::file).toList();
    }

    /** The types that the exercises use. A folder has them for its reader and its editor, but our own copies are what runs. */
    List<String> suppliedFiles() {
        return this == JAVA
                ? API.stream()
                        .map(name -> "deadhead/api/parts/" + name + extension)
                        .toList()
                : List.of("deadhead.py");
    }

    String resource(String file) {
        return new String(
                Bundled.resource("lab/" + name().toLowerCase(Locale.ROOT) + "/" + file), StandardCharsets.UTF_8);
    }

    /** Whether it is still the starter, whatever an editor has done to its spaces. */
    boolean isUntouched(String file, String text) {
        return text.replaceAll("\\s", "").equals(resource(file).replaceAll("\\s", ""));
    }
}
