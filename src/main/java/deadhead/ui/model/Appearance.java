package deadhead.ui.model;

import deadhead.figure.map.Layer;
import deadhead.figure.shapes.Palette;
import deadhead.layout.MapLayout;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableSet;

/** How the user likes to see things. None of it changes the run. */
public final class Appearance {
    public static final double NORMAL_TEXT = 14;

    public final BooleanProperty dark = new SimpleBooleanProperty();
    public final BooleanProperty inspectorEnlarged = new SimpleBooleanProperty();
    public final BooleanProperty treeByBound = new SimpleBooleanProperty();

    /** Whether a large tree is shown whole, with nothing collapsed unasked. */
    public final BooleanProperty treeExpanded = new SimpleBooleanProperty();

    public final ObjectProperty<MapLayout> layout = new SimpleObjectProperty<>(MapLayout.AUTOMATIC);
    public final ObservableSet<Layer> layers = FXCollections.observableSet(Layer.usual());

    /** The user's own enlargement, on top of what the window's size gives. */
    public final DoubleProperty magnification = new SimpleDoubleProperty(1);

    /** In pixels. The figures grow with it. */
    public final DoubleProperty textSize = new SimpleDoubleProperty(NORMAL_TEXT);

    public final BooleanProperty presenting = new SimpleBooleanProperty();
    /** Whether vehicles are driving the routes on the map. */
    public final BooleanProperty driving = new SimpleBooleanProperty();

    public Palette palette() {
        return dark.get() ? Palette.DARK : Palette.LIGHT;
    }

    public void show(Layer layer, boolean shown) {
        if (shown) {
            layers.add(layer);
        } else {
            layers.remove(layer);
        }
    }
}
