package deadhead.walkthrough.separation;

import deadhead.walkthrough.frames.Picture;
import deadhead.walkthrough.frames.Slide;
import java.util.List;

/**
 * How one method came to a set.
 *
 * @param gist the whole story in one sentence, which goes above the picture
 * @param steps the same story, for whoever looks closer
 */
record Account(String gist, Picture picture, List<Slide> steps) {}
