package deadhead.figure.shapes;

import deadhead.trace.relaxation.Inequality.Family;
import java.util.Arrays;
import java.util.List;

/** What each colour means. The hues follow Okabe and Ito's set for colour-blind readers, and never carry meaning alone. */
public record Palette(
        Ink paper,
        Ink text,
        Ink muted,
        Ink faint,
        Ink deadhead,
        Ink fractional,
        Ink branch,
        Ink odd,
        Ink capacity,
        Ink otherCut,
        Ink solution,
        Ink alert,
        List<Ink> routes) {
    public static final Palette LIGHT = new Palette(
            new Ink(0xffffff),
            new Ink(0x1f2328),
            new Ink(0x59636e),
            new Ink(0xd0d7de),
            new Ink(0x9fb6cc),
            new Ink(0xd55e00),
            new Ink(0x0969da),
            new Ink(0x00866a),
            new Ink(0xa347a0),
            new Ink(0x8c6d00),
            new Ink(0x1a7f37),
            new Ink(0xcf222e),
            inks(0x0072b2, 0xc98500, 0x009e73, 0xcc5fa0, 0x5b3a9e, 0x8c510a, 0x3aa6e6, 0x6b7d00));
    public static final Palette DARK = new Palette(
            new Ink(0x0d1117),
            new Ink(0xe6edf3),
            new Ink(0x9aa4af),
            new Ink(0x30363d),
            new Ink(0x4a6580),
            new Ink(0xff9a45),
            new Ink(0x58a6ff),
            new Ink(0x35d0a5),
            new Ink(0xe08fdc),
            new Ink(0xf0d24a),
            new Ink(0x3fb950),
            new Ink(0xff6b66),
            inks(0x4fa8ff, 0xf0b429, 0x2fd6a2, 0xf08cc4, 0xb392f0, 0xd9a066, 0xa5dcff, 0xd6e34a));

    public Ink of(Family family) {
        return switch (family) {
            case ODD, LIFTED_ODD -> odd;
            case CAPACITY, LIFTED_CAPACITY -> capacity;
            case SUBSET_ROW, DISJOINT_PATH -> otherCut;
        };
    }

    public Ink route(int index) {
        return routes.get(index % routes.size());
    }

    private static List<Ink> inks(int... colours) {
        return Arrays.stream(colours).mapToObj(Ink::new).toList();
    }
}
