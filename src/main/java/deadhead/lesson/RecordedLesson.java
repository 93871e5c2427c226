package deadhead.lesson;

import deadhead.question.Question;
import deadhead.trace.state.Run;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A lesson that a teacher has made in the window. Immutable. */
public record RecordedLesson(String title, List<Page> pages) {
    public static final String EXTENSION = "dhlesson";

    public RecordedLesson {
        pages = List.copyOf(pages);
    }

    /** A moment with the teacher's words. Its question is an {@link Ask.Quiz} or an {@link Ask.OfKind}. */
    public record Page(
            Snapshot snapshot, String text, @Nullable Ask question) {
        /** The question, unless it is still unfinished or the moment no longer gives one. */
        public Optional<Ask> asked() {
            return Optional.ofNullable(question)
                    .filter(ask -> ask instanceof Ask.Quiz quiz
                            ? quiz.isComplete()
                            : ourQuestion().isPresent());
        }

        /** What a question of one of our kinds asks at this moment. */
        public Optional<Question> ourQuestion() {
            return question instanceof Ask.OfKind ours ? ours.find(snapshot.state()) : Optional.empty();
        }
    }

    /** With its list of pages changed. */
    public RecordedLesson with(Consumer<List<Page>> change) {
        List<Page> changed = new ArrayList<>(pages);
        change.accept(changed);
        return new RecordedLesson(title, changed);
    }

    /** It needs a page. */
    public Lesson toPlay() {
        Run first = pages.get(0).snapshot.moment().run();
        return new Lesson(
                title,
                first.instance(),
                first.settings(),
                pages.stream()
                        .map(page -> new Lesson.Slide(
                                page.snapshot.cues(), page.text, page.asked().orElse(null)))
                        .toList(),
                /* quotesFacts= */ false);
    }
}
