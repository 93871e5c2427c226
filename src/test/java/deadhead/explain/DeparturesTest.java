package deadhead.explain;

import static org.assertj.core.api.Assertions.assertThat;

import deadhead.io.library.Bundled;
import deadhead.model.Fleet;
import deadhead.trace.Settings;
import deadhead.trace.SettingsDraft;
import java.lang.reflect.Field;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class DeparturesTest {
    private final Notation say = new Notation(Bundled.named("five-streets"));

    @Test
    void aPresetHasNone() {
        assertThat(Departures.of(Settings.textbook(), say)).isEmpty();
        assertThat(Departures.of(Settings.exact(), say)).isEmpty();
    }

    /** By reflection, so that a new setting fails here until it has its words. */
    @Test
    void everySettingIsNamedWhenItAloneDiffers() {
        for (Field field : SettingsDraft.class.getFields()) {
            Settings changed = Settings.textbook().with(draft -> change(field, draft));

            assertThat(Departures.of(changed, say)).as(field.getName()).isNotEmpty();
        }
    }

    private static void change(Field field, SettingsDraft draft) {
        try {
            Object old = field.get(draft);
            Map<Class<?>, Object> others = Map.of(
                    boolean.class,
                    Boolean.FALSE.equals(old),
                    int.class,
                    3,
                    long.class,
                    3L,
                    double.class,
                    0.25,
                    Fleet.class,
                    new Fleet(0, 3),
                    Set.class,
                    Set.of());
            field.set(
                    draft,
                    old instanceof Enum<?> constant
                            ? field.getType().getEnumConstants()[constant.ordinal() == 0 ? 1 : 0]
                            : others.get(field.getType()));
        } catch (IllegalAccessException e) {
            throw new AssertionError(e);
        }
    }
}
