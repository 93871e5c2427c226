package deadhead.figure;

import deadhead.model.Point;

/** The user's zooming and panning, applied after a figure has been fitted to its page. */
public record Zoom(double factor, Point shift) {
    public static final Zoom FIT = new Zoom(1, new Point(0, 0));

    /** Zoomed further, with the point staying where it is. */
    public Zoom at(Point pointer, double more) {
        double next = Math.max(0.5, Math.min(400, factor * more));
        return new Zoom(next, pointer.plus(shift.minus(pointer).times(next / factor)));
    }

    public Zoom panned(Point by) {
        return new Zoom(factor, shift.plus(by));
    }

    Point apply(Point fitted) {
        return fitted.times(factor).plus(shift);
    }
}
