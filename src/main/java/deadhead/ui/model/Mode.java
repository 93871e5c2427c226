package deadhead.ui.model;

/** What the window is being used for. */
public enum Mode {
    WATCH,
    BRANCH,
    CUT,
    PRICE,
    COMPARE,
    EDIT;

    /** Whether the open run is on screen. */
    public boolean showsRun() {
        return this != COMPARE && this != EDIT;
    }
}
