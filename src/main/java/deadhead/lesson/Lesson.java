package deadhead.lesson;

import deadhead.model.Instance;
import deadhead.trace.Settings;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A guided tour, as it is played. docs/lessons.md describes its files.
 *
 * @param quotesFacts whether names in braces are facts of a live run. A recorded lesson's runs never change, so it needs none
 */
public record Lesson(String title, Instance instance, Settings settings, List<Slide> slides, boolean quotesFacts) {
    public String fill(String text, Moment moment) {
        return quotesFacts ? moment.fill(text) : text;
    }

    /**
     * One page.
     *
     * @param cues what happens as it opens
     * @param text with facts in braces
     */
    public record Slide(
            List<Cue> cues, String text, @Nullable Ask question) {}
}
