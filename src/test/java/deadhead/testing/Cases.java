package deadhead.testing;

/** How many random cases a test tries. The quick number reaches everything that the test asserts to be reached. */
public final class Cases {
    private Cases() {}

    /** The Maven profile "oracle" asks for the thorough number. */
    public static int of(int quick, int thorough) {
        return Boolean.getBoolean("tests.thorough") ? thorough : quick;
    }
}
