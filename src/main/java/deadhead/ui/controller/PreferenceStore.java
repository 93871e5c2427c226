package deadhead.ui.controller;

import deadhead.io.Preferences;
import deadhead.io.text.InputException;
import deadhead.ui.model.Appearance;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.collections.ObservableList;

/** Remembers the theme, the window's size and the recent files from one start to the next. */
public final class PreferenceStore {
    private final ObservableList<Path> recent;
    private final Path file;
    private Preferences preferences = Preferences.NONE;
    private boolean writable = true;

    PreferenceStore(Appearance appearance, ObservableList<Path> recent, Path userFolder) {
        this.recent = recent;
        file = userFolder.resolve("preferences.json");
        try {
            preferences = Preferences.read(file);
        } catch (InputException damaged) {
            setAside();
        }
        recent.setAll(preferences.recent());
        appearance.dark.set(preferences.dark());
        appearance.dark.addListener((property, old, dark) -> keep(new Preferences(dark, size(), preferences.recent())));
    }

    public Preferences.Size size() {
        return preferences.size();
    }

    public void resized(Preferences.Size size) {
        keep(new Preferences(preferences.dark(), size, preferences.recent()));
    }

    void opened(Path opened) {
        keep(preferences.opened(opened));
    }

    /** A file that cannot be read is ignored, but it may be a newer version's, so it is not overwritten. */
    private void setAside() {
        try {
            Files.move(file, file.resolveSibling("preferences-unread-" + System.currentTimeMillis() + ".json"));
        } catch (IOException e) {
            writable = false;
        }
    }

    private void keep(Preferences changed) {
        preferences = changed;
        recent.setAll(changed.recent());
        try {
            if (writable) {
                changed.write(file);
            }
        } catch (InputException readOnlyHome) {
            // These are a convenience, and not worth a message at each change.
            writable = false;
        }
    }
}
