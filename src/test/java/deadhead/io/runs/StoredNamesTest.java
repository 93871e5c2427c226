package deadhead.io.runs;

import static org.assertj.core.api.Assertions.assertThat;

import deadhead.io.runs.StoredNames.Names;
import deadhead.io.runs.StoredNames.Part;
import deadhead.model.EdgeValues;
import deadhead.model.Instance;
import deadhead.model.Route;
import deadhead.trace.Event;
import deadhead.trace.SettingsDraft;
import deadhead.trace.relaxation.Cut;
import deadhead.trace.state.Run;
import java.io.IOException;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class StoredNamesTest {
    private static final Map<Class<?>, Names> TABLE = StoredNames.all();

    /** RunJson writes these in its own way. */
    private static final Set<Type> CODED = Set.of(Route.class, Cut.class, EdgeValues.class);

    @Test
    void everyTypeInARunHasALine() {
        assertThat(Stream.of(Instance.class, SettingsDraft.class, Run.Move.class, Event.class, RunJson.StoredCut.class)
                        .flatMap(StoredNamesTest::storedTypes)
                        .collect(Collectors.<Class<?>>toSet()))
                .containsExactlyInAnyOrderElementsOf(TABLE.keySet());
    }

    @Test
    void eachLineNamesThePartsOfItsType() {
        assertThat(TABLE).allSatisfy((type, names) -> {
            assertThat(names.parts())
                    .as("the line of %s, where a renamed part is stored=java", type)
                    .map(Part::java)
                    .containsExactlyInAnyOrderElementsOf(
                            parts(type).map(Field::getName).toList());
            assertThat(names.parts()).map(Part::stored).doesNotHaveDuplicates();
            assertThat(names.parts())
                    .as("the optional parts of %s, which must be able to be null", type)
                    .filteredOn(Part::optional)
                    .map(Part::java)
                    .isSubsetOf(parts(type)
                            .filter(field -> !field.getType().isPrimitive())
                            .map(Field::getName)
                            .toList());
        });
    }

    @Test
    void releasedNamesStayAndOldFilesLackOnlyWhatIsOptional() throws IOException {
        Map<String, Class<?>> types = TABLE.keySet().stream().collect(Collectors.toMap(StoredNames::of, type -> type));
        for (String line : Files.readAllLines(Path.of("src/test/resources/formats/run-names.txt"))) {
            Names released = Names.parse(line);
            assertThat(types).containsKey(released.type());
            Class<?> type = types.get(released.type());
            List<String> old = released.parts().stream().map(Part::stored).toList();

            assertThat(TABLE.get(type).parts())
                    .as(line)
                    .filteredOn(part -> old.contains(part.stored()) || !(part.optional() || type.isEnum()))
                    .map(Part::stored)
                    .containsExactlyElementsOf(old);
        }
    }

    private static Stream<Class<?>> storedTypes(Type type) {
        if (type instanceof ParameterizedType generic) {
            return Stream.of(generic.getActualTypeArguments()).flatMap(StoredNamesTest::storedTypes);
        }
        if (!(type instanceof Class<?> plain) || !plain.getName().startsWith("deadhead.") || CODED.contains(type)) {
            return Stream.empty();
        }
        if (plain.isInterface()) {
            return Stream.of(plain.getPermittedSubclasses()).flatMap(StoredNamesTest::storedTypes);
        }
        Stream<Type> inside = plain.isEnum() ? Stream.empty() : parts(plain).map(Field::getGenericType);
        return Stream.concat(Stream.of(plain), inside.flatMap(StoredNamesTest::storedTypes));
    }

    private static Stream<Field> parts(Class<?> type) {
        return Stream.of(type.getDeclaredFields())
                .filter(field -> type.isEnum() ? field.isEnumConstant() : !Modifier.isStatic(field.getModifiers()));
    }
}
