package deadhead.figure.shapes;

/** A colour, as 0xRRGGBB and an opacity. */
public record Ink(int rgb, double opacity) {
    public static final Ink NONE = new Ink(0, 0);

    Ink(int rgb) {
        this(rgb, 1);
    }

    public Ink faded(double factor) {
        return new Ink(rgb, opacity * factor);
    }

    /** An opaque blend, for shapes that overlap and must not darken where they do. */
    public Ink over(Ink paper, double share) {
        int blend = 0;
        for (int shift = 0; shift < 24; shift += 8) {
            blend |= (int) Math.round(share * ((rgb >> shift) & 0xff) + (1 - share) * ((paper.rgb >> shift) & 0xff))
                    << shift;
        }
        return new Ink(blend);
    }

    public boolean isVisible() {
        return opacity > 0;
    }
}
