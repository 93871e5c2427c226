package deadhead.solver.pricing;

/** Sets as arrays of words. Labels hold millions of them, and a BitSet would be twice the objects. */
final class Bits {
    private Bits() {}

    static boolean has(long[] set, int bit) {
        return (set[bit >> 6] & (1L << bit)) != 0;
    }

    static void add(long[] set, int bit) {
        set[bit >> 6] |= 1L << bit;
    }
}
