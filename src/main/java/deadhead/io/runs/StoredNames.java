package deadhead.io.runs;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.annotation.JacksonInject;
import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.databind.InjectableValues;
import com.fasterxml.jackson.databind.PropertyNamingStrategy;
import com.fasterxml.jackson.databind.cfg.MapperConfig;
import com.fasterxml.jackson.databind.introspect.Annotated;
import com.fasterxml.jackson.databind.introspect.AnnotatedClass;
import com.fasterxml.jackson.databind.introspect.AnnotatedField;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.introspect.AnnotatedMethod;
import com.fasterxml.jackson.databind.introspect.AnnotatedParameter;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import com.fasterxml.jackson.databind.json.JsonMapper;
import deadhead.model.Edge;
import deadhead.model.Fleet;
import deadhead.model.Geography;
import deadhead.model.Instance;
import deadhead.model.Point;
import deadhead.model.Solution;
import deadhead.model.Units;
import deadhead.model.Vertex;
import deadhead.trace.Choice;
import deadhead.trace.Effort;
import deadhead.trace.Event;
import deadhead.trace.Outcome;
import deadhead.trace.Reply;
import deadhead.trace.Result;
import deadhead.trace.Settings;
import deadhead.trace.SettingsDraft;
import deadhead.trace.branching.Branching;
import deadhead.trace.branching.Fixing;
import deadhead.trace.branching.Quantity;
import deadhead.trace.branching.Quantity.Rule;
import deadhead.trace.branching.Shortlist;
import deadhead.trace.branching.Trial;
import deadhead.trace.relaxation.Cut;
import deadhead.trace.relaxation.Duals;
import deadhead.trace.relaxation.Histogram;
import deadhead.trace.relaxation.Inequality.Family;
import deadhead.trace.relaxation.Iteration;
import deadhead.trace.relaxation.PricingMethod;
import deadhead.trace.relaxation.Relaxation;
import deadhead.trace.relaxation.SeparationEnd;
import deadhead.trace.relaxation.Stop;
import deadhead.trace.state.Run;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The names that saved files give to records, components and constants. Each line has the name of the type, and then
 * those of its parts, in the order in which they are written.
 *
 * <ul>
 *   <li>{@code stored=java} is a part that the code calls by another name.
 *   <li>{@code stored?}, or {@code stored?=java}, is a component that may be absent, and is then null. Old files lack it,
 *       and need no migration. Any other new component needs a new version, and a step in {@link Migrations}.
 * </ul>
 */
final class StoredNames {
    private static final Map<Class<?>, Names> NAMES = new HashMap<>();
    private static final String ABSENT = "absent";

    static {
        add(Instance.class, "Instance name comment vertices edges depot capacity units geography");
        add(Geography.class, "Geography squeeze streets");
        add(Geography.Street.class, "Street name bends oneWay");
        add(Vertex.class, "Vertex name position");
        add(Point.class, "Point x y");
        add(Edge.class, "Edge id u v cost demand required");
        add(Units.class, "Units costDecimals demandDecimals rounded");
        add(Fleet.class, "Fleet min max");
        add(Solution.class, "Solution routes cost");
        add(
                SettingsDraft.class,
                "Settings preset ng shortcuts=accelerated cutFamilies dropTransitions exactSeparation cutFirst order rules"
                        + " strongBranching candidates alpha fixing stoppingRule roundBounds heuristic routesFromColumns"
                        + " upperBound fleet timeLimit nodeLimit memoryLimit threads seed"
                        + " targetFraction fullStrongBranching criterion stabilisation columns enumeration diving");
        add(Run.Move.class, "Move position choice");
        add(Choice.OpenNode.class, "OpenNode node");
        add(Choice.BranchOn.class, "BranchOn quantity");
        add(Choice.AddCut.class, "AddCut family vertices");
        add(Choice.AddRoute.class, "AddRoute route");
        add(Choice.UseRoutes.class, "UseRoutes routes");
        add(Event.RoutesFound.class, "RoutesFound node solution source");
        add(Event.NodeStarted.class, "NodeStarted node");
        add(Event.Priced.class, "Priced node value artificial lagrangian added detail reply?");
        add(Event.Relaxed.class, "Relaxed node oneIndex bound relaxation stop? oneIndexEnd?");
        add(Event.CutsAdded.class, "CutsAdded node cuts byHand");
        add(Event.MemoryGrown.class, "MemoryGrown node route");
        add(Event.NodeSolved.class, "NodeSolved node outcome bound cutoff relaxation separationEnd?");
        add(Event.NodeOpened.class, "NodeOpened node byHand candidates shortlist?");
        add(Event.BoundsFixed.class, "BoundsFixed node value cutoff fixings relaxation");
        add(Event.TransitionsDropped.class, "TransitionsDropped node value cutoff before left");
        add(Event.Enumerated.class, "Enumerated node proven cutoff pool before duals");
        add(Histogram.class, "Histogram gap counts");
        add(Event.PoolSolved.class, "PoolSolved node routes byMip best");
        add(Event.Dived.class, "Dived node fixed lambda value abandoned");
        add(Event.DualAscended.class, "DualAscended bound");
        add(Event.CandidateTried.class, "CandidateTried node trial");
        add(Event.Branched.class, "Branched node branching left right advised");
        add(Event.NodesPruned.class, "NodesPruned nodes cutoff byStoppingRule");
        add(Event.Replied.class, "Replied node reply");
        add(Event.Finished.class, "Finished result");
        add(Reply.class, "Reply part proposed refused verdicts missed printed failure remark");
        add(Reply.Verdict.class, "Verdict choice value fate reason");
        add(
                Iteration.class,
                "Iteration master duals smoothed=stabilised best advised? givenUp?=loss method? turnedDown?");
        add(PricingMethod.class, "PricingMethod kind labelsKept windows mostRoutes");
        add(SeparationEnd.class, "SeparationEnd reason searched byMip");
        add(Shortlist.class, "Shortlist places");
        add(Shortlist.Place.class, "Place candidate reason score");
        add(RunJson.StoredCut.class, "Cut id family vertices outer? edges memory node method violation");
        add(Relaxation.class, "Relaxation value z used columns cuts duals artificial");
        add(Relaxation.Share.class, "Share route lambda");
        add(Relaxation.CutRow.class, "CutRow cut dual");
        add(Duals.class, "Duals prize=reward price reducedCost fleet bonuses cuts");
        add(Duals.Bonus.class, "Bonus pair value");
        add(Quantity.Deadheading.class, "Deadheading edge");
        add(Quantity.Degree.class, "Degree vertex");
        add(Quantity.SetDegree.class, "SetDegree vertices");
        add(Quantity.Cutset.class, "Cutset vertices");
        add(Quantity.Succession.class, "Succession first second");
        add(Branching.class, "Branching quantity value below above");
        add(Trial.class, "Trial branching left right score phases?");
        add(Trial.Phases.class, "Phases left right");
        add(Fixing.class, "Fixing edge reducedCost from limit");
        add(Result.class, "Result status lowerBound rootBound best nodes columns cuts message seconds effort");
        add(Effort.class, "Effort lp pricing separation heuristics counts?");
        add(Effort.Counts.class, "Counts lps pricings labels");

        add(Reply.Part.class, "Part PRICER SEPARATOR BRANCHING_RULE NODE_SELECTION HEURISTIC REDUCED_COST");
        add(Reply.Fate.class, "Fate TAKEN REFUSED NOT_NEEDED");
        add(Units.Amount.class, "Amount COSTS DEMANDS");
        add(Settings.Preset.class, "Preset TEXTBOOK EXACT");
        add(Settings.Stabilisation.class, "Stabilisation NONE LATE_SMOOTHING SMOOTHING CENTRAL BY_LOADS");
        add(Stop.class, "Stop OPTIMAL AT_THE_BOUND PRUNED EARLY_BRANCHING TAILING_OFF HARD_PRICING INFEASIBLE");
        add(PricingMethod.Kind.class, "PricingKind LOCAL_SEARCH BEAM LOAD_WINDOWS EXACT SUPPLIED POOL");
        add(SeparationEnd.Reason.class, "SeparationReason NONE_FOUND PRUNED TAILING_OFF");
        add(Shortlist.Reason.class, "PlaceReason FRACTION PSEUDO_COST UNTRIED ESTIMATED_GAIN SUPPLIED");
        add(Settings.Order.class, "Order BEST_FIRST DEPTH_FIRST BREADTH_FIRST");
        add(Settings.ExactSeparation.class, "ExactSeparation EVERY_NODE ROOT NEVER");
        add(Settings.Heuristic.class, "Heuristic NONE CONSTRUCTION METAHEURISTIC");
        add(Settings.Criterion.class, "Criterion SIGMA MIN");
        add(Rule.class, "Rule DEGREE CUTSET EDGE SUCCESSION");
        add(Family.class, "Family ODD CAPACITY LIFTED_ODD LIFTED_CAPACITY SUBSET_ROW DISJOINT_PATH");
        add(
                Cut.Method.class,
                "Method COMPONENTS LOCAL_SEARCH MAX_FLOW GOMORY_HU MIP ENUMERATION BY_HAND SUPPLIED DUAL_ASCENT");
        add(Event.Source.class, "Source GIVEN CONSTRUCTION METAHEURISTIC COLUMNS INTEGER_NODE LARGE_MAP SUPPLIED DIVE");
        add(Outcome.class, "Outcome OPEN PRUNED INFEASIBLE INTEGER_ROUTES INTEGER_Z");
        add(Result.Status.class, "Status OPTIMAL BOUND LIMIT INFEASIBLE");
    }

    private StoredNames() {}

    /** A mapper that reads and writes by these names. */
    static JsonMapper.Builder mapper() {
        return JsonMapper.builder()
                .injectableValues(new InjectableValues.Std().addValue(ABSENT, null))
                .annotationIntrospector(new JacksonAnnotationIntrospector() {
                    @Override
                    public JacksonInject.@Nullable Value findInjectableValue(AnnotatedMember member) {
                        return member instanceof AnnotatedParameter && isOptional(member)
                                ? JacksonInject.Value.forId(ABSENT)
                                : null;
                    }

                    @Override
                    public JsonInclude.Value findPropertyInclusion(Annotated member) {
                        return isOptional(member)
                                ? JsonInclude.Value.empty().withValueInclusion(JsonInclude.Include.NON_NULL)
                                : super.findPropertyInclusion(member);
                    }

                    @Override
                    public String @Nullable [] findSerializationPropertyOrder(AnnotatedClass type) {
                        Names names = NAMES.get(type.getRawType());
                        return names == null
                                ? null
                                : names.parts().stream().map(Part::stored).toArray(String[]::new);
                    }

                    @Override
                    public String[] findEnumValues(
                            MapperConfig<?> config, AnnotatedClass type, Enum<?>[] constants, String[] names) {
                        return Arrays.stream(constants)
                                .map(constant -> of(type.getRawType(), constant.name()))
                                .toArray(String[]::new);
                    }
                })
                .propertyNamingStrategy(new PropertyNamingStrategy() {
                    @Override
                    public String nameForField(MapperConfig<?> config, AnnotatedField field, String name) {
                        return of(field.getDeclaringClass(), name);
                    }

                    @Override
                    public String nameForGetterMethod(MapperConfig<?> config, AnnotatedMethod method, String name) {
                        return of(method.getDeclaringClass(), name);
                    }

                    @Override
                    public String nameForConstructorParameter(
                            MapperConfig<?> config, AnnotatedParameter part, String name) {
                        return of(part.getDeclaringClass(), name);
                    }
                });
    }

    static Map<Class<?>, Names> all() {
        return Map.copyOf(NAMES);
    }

    static String of(Class<?> type) {
        return requireNonNull(NAMES.get(type), type + " has no stored name").type();
    }

    /** The records of this package are the format itself, and keep their own names. */
    private static String of(Class<?> type, String javaName) {
        return part(type, javaName).map(Part::stored).orElse(javaName);
    }

    private static boolean isOptional(Annotated annotated) {
        return annotated instanceof AnnotatedMember member
                && part(member.getDeclaringClass(), javaName(member))
                        .filter(Part::optional)
                        .isPresent();
    }

    /** A parameter has no name of its own, but those of a record's constructor are its components. */
    private static String javaName(AnnotatedMember member) {
        RecordComponent[] components = member.getDeclaringClass().getRecordComponents();
        return member instanceof AnnotatedParameter parameter
                        && components != null
                        && parameter.getOwner().getParameterCount() == components.length
                ? components[parameter.getIndex()].getName()
                : member.getName();
    }

    private static Optional<Part> part(Class<?> type, String javaName) {
        return Optional.ofNullable(NAMES.get(type)).stream()
                .flatMap(names -> names.parts().stream())
                .filter(part -> part.java().equals(javaName))
                .findFirst();
    }

    private static void add(Class<?> type, String line) {
        NAMES.put(type, Names.parse(line));
    }

    record Names(String type, List<Part> parts) {
        static Names parse(String line) {
            List<String> words = List.of(line.split(" "));
            return new Names(
                    words.get(0), words.stream().skip(1).map(Part::parse).toList());
        }
    }

    record Part(String stored, String java, boolean optional) {
        static Part parse(String word) {
            List<String> names = List.of(word.replace("?", "").split("="));
            return new Part(names.get(0), names.get(names.size() - 1), word.contains("?"));
        }
    }
}
