package deadhead.solver.master;

/** The best lower bound proven for a node so far. It is valid at every moment, so a run can stop anywhere. */
public final class Bound {
    private volatile double value;

    public Bound(double value) {
        this.value = value;
    }

    public double value() {
        return value;
    }

    public void raiseTo(double proven) {
        value = Math.max(value, proven);
    }
}
