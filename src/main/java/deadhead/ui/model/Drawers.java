package deadhead.ui.model;

import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;

/** The panels that can cover the right half of the window. */
public final class Drawers {
    public final ObjectProperty<Drawer> open = new SimpleObjectProperty<>(Drawer.NONE);
    public final StringProperty glossaryFilter = new SimpleStringProperty("");
}
