package deadhead.io.text;

/**
 * Something that was assumed or changed in reading a file.
 *
 * @param clause a sentence without its full stop, where there is an option
 * @param option the command line's way to another reading; may be empty
 */
public record Note(String clause, String option) {
    public static Note of(String sentence) {
        return new Note(sentence, "");
    }

    public String withOption() {
        return option.isEmpty() ? clause : "%s (%s).".formatted(clause, option);
    }

    /** For the window, which has fields in place of options. */
    public String withoutOption() {
        return option.isEmpty() ? clause : clause + ".";
    }
}
