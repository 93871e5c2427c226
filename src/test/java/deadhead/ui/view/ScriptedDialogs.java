package deadhead.ui.view;

import deadhead.homework.Assignment;
import deadhead.io.loading.Overrides;
import deadhead.model.Instance;
import deadhead.question.Topic;
import deadhead.ui.controller.Dialogs;
import deadhead.ui.controller.ImportRequest;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;

/** Answers the controllers' questions as a test has arranged. */
final class ScriptedDialogs implements Dialogs {
    volatile Path file;
    volatile Boolean saveFirst;
    volatile Boolean saveRunFirst = false;
    volatile String text;
    volatile boolean mayReplace;
    volatile boolean showsTopics;
    final List<String> asked = new CopyOnWriteArrayList<>();
    volatile Dialogs real;

    @Override
    public Optional<Path> folder(String title) {
        return Optional.ofNullable(file);
    }

    @Override
    public Optional<Overrides> complete(ImportRequest request) {
        return real.complete(request);
    }

    @Override
    public Optional<Path> fileToOpen(String title) {
        return Optional.ofNullable(file);
    }

    @Override
    public Optional<Path> fileToSave(String title, String name, List<String> extensions) {
        return Optional.ofNullable(file);
    }

    @Override
    public Optional<Boolean> saveFirst(String name) {
        asked.add(name);
        return Optional.ofNullable(saveFirst);
    }

    @Override
    public Optional<String> text(String title, String question) {
        return Optional.ofNullable(text);
    }

    @Override
    public Optional<Boolean> saveRunFirst(String name, int choices) {
        asked.add(name + ", " + choices);
        return Optional.ofNullable(saveRunFirst);
    }

    @Override
    public Optional<Set<Topic>> topics(Set<Topic> last) {
        return showsTopics ? real.topics(last) : Optional.empty();
    }

    @Override
    public Optional<Assignment> homework(Instance open) {
        return showsTopics ? real.homework(open) : Optional.empty();
    }

    @Override
    public boolean mayReplace(String question) {
        asked.add(question);
        return mayReplace;
    }

    @Override
    public boolean mayRemove(String question) {
        return mayReplace(question);
    }
}
