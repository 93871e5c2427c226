package deadhead.ui.model;

/** A sentence for the bar under the toolbar. */
public record Notice(String text, boolean error) {
    public static final Notice NONE = new Notice("", false);
}
