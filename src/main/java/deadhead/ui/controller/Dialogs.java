package deadhead.ui.controller;

import deadhead.homework.Assignment;
import deadhead.io.loading.Overrides;
import deadhead.model.Instance;
import deadhead.question.Topic;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** The questions that controllers ask the user. An empty answer means that the user cancelled. */
public interface Dialogs {
    Optional<Path> fileToOpen(String title);

    /** A file with one of these extensions; the first is the usual one. */
    Optional<Path> fileToSave(String title, String name, List<String> extensions);

    /** True to save the edited instance, false to drop the edits. */
    Optional<Boolean> saveFirst(String name);

    /** True to save the run that holds this many of the learner's choices, false to drop it. */
    Optional<Boolean> saveRunFirst(String name, int choices);

    Optional<Path> folder(String title);

    /** What the file lacks, added to what was given. */
    Optional<Overrides> complete(ImportRequest request);

    Optional<String> text(String title, String question);

    /** What to practise, starting from the last choice. */
    Optional<Set<Topic>> topics(Set<Topic> last);

    /** It may be on the open instance. */
    Optional<Assignment> homework(Instance open);

    /** Whether files that exist may be replaced. */
    boolean mayReplace(String question);

    boolean mayRemove(String question);
}
