package deadhead.io.text;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;

/** A file cannot be used. The message is one sentence that names the file, the line if there is one, and the cause. */
public class InputException extends Exception {
    private static final long serialVersionUID = 1;

    private transient List<String> notes = List.of();

    private final String place;
    private final String fault;

    public InputException(String file, String cause) {
        this(file, 0, cause);
    }

    public InputException(String file, int line, String cause) {
        this(file, line, cause, "");
    }

    /**
     * Blames no line if {@code line} is 0.
     *
     * @param advice a last clause on the command-line options that would help; may be empty
     */
    public InputException(String file, int line, String cause, String advice) {
        super(sentence(place(file, line), advice.isEmpty() ? cause : cause + "; " + advice));
        place = place(file, line);
        fault = cause;
    }

    /** The message for a dialog, which is narrow and has fields in place of options. */
    public String withoutFolderOrAdvice(Path file) {
        return sentence(place.replace(file.toString(), Folders.name(file)), fault);
    }

    private static String place(String file, int line) {
        return line > 0 ? file + ", line " + line : file;
    }

    private static String sentence(String place, String cause) {
        return place + ": " + cause + (cause.endsWith(".") ? "" : ".");
    }

    /** What the reader had assumed or left out before it gave up, which may be why it did. */
    public List<String> notes() {
        return notes;
    }

    public InputException explainedBy(List<Note> readersNotes) {
        notes = readersNotes.stream().map(Note::withOption).toList();
        return this;
    }

    public static InputException outOfMemory(String file) {
        return new InputException(file, "the file needs more memory than Java was given; give it more with -Xmx");
    }

    /** For a file that the system would not let us read or write. */
    public static InputException of(Path file, IOException e) {
        return new InputException(file.toString(), cause(file, e));
    }

    static String cause(Path file, IOException e) {
        return e instanceof NoSuchFileException
                ? "there is no such file or folder"
                : e instanceof AccessDeniedException
                        ? "permission was denied"
                        : Files.isDirectory(file)
                                ? "this is a folder, not a file"
                                : e instanceof FileSystemException failure && failure.getReason() != null
                                        ? failure.getReason()
                                        : String.valueOf(e.getMessage());
    }

    public static InputException unknownExtension(Path file, List<String> extensions) {
        return new InputException(
                file.toString(),
                "the extension chooses the format, and must be one of ." + String.join(", .", extensions));
    }
}
