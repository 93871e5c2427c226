package deadhead.ui.model;

import deadhead.trace.StepSize;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;

/** How the user moves through a run. */
public final class Pace {
    public final ObjectProperty<StepSize> stepSize = new SimpleObjectProperty<>(StepSize.NODE);
    public final BooleanProperty playing = new SimpleBooleanProperty();
    /** Steps a second while playing. */
    public final DoubleProperty speed = new SimpleDoubleProperty(1);
}
