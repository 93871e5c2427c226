package deadhead.lab.marking;

import deadhead.lab.Sources;
import org.jspecify.annotations.Nullable;

/**
 * What one student handed in.
 *
 * @param entry the name of the folder or the file, without the part that Moodle adds for each file
 * @param participant Moodle's number for the student; may be empty
 * @param note why there is nothing to mark, or which of several folders is marked; may be empty
 */
record Submission(
        String entry,
        String student,
        String participant,
        @Nullable Sources sources,
        String note) {}
