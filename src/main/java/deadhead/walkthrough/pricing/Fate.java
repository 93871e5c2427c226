package deadhead.walkthrough.pricing;

import deadhead.figure.shapes.Ink;
import deadhead.figure.shapes.Palette;

/** What becomes of a label's extension by one service. */
enum Fate {
    KEPT("kept", "Extended"),
    LOAD("refused for load", "Refused for load"),
    MEMORY("refused by memory", "Refused by its memory"),
    DOMINATED("dominated", "Dominated"),
    NO_WAY("with no way there", "No way there");

    final String words;
    final String section;

    Fate(String words, String section) {
        this.words = words;
        this.section = section;
    }

    Ink ink(Palette palette) {
        return switch (this) {
            case KEPT -> palette.solution();
            case LOAD, MEMORY, NO_WAY -> palette.alert();
            case DOMINATED -> palette.capacity();
        };
    }
}
