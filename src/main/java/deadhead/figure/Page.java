package deadhead.figure;

/** What a figure is drawn on. Its units are pixels at normal text size, with y growing downward. */
public record Page(double width, double height, Palette palette) {}
