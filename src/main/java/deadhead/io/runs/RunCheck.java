package deadhead.io.runs;

import static java.util.Objects.requireNonNull;

import deadhead.model.Geography;
import deadhead.model.Point;
import deadhead.model.Route;
import deadhead.model.Solution;
import deadhead.model.SolutionChecker;
import deadhead.trace.Choice;
import deadhead.trace.branching.Fixing;
import deadhead.trace.branching.Quantity;
import deadhead.trace.relaxation.Cut;
import deadhead.trace.relaxation.Inequality.Family;
import deadhead.trace.state.Run;
import java.lang.reflect.RecordComponent;
import java.util.Collection;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Makes sure that a run from a file hangs together, so that a damaged one fails as it opens and not in front of a class. */
final class RunCheck {
    private static final ClassValue<RecordComponent[]> COMPONENTS = new ClassValue<>() {
        @Override
        protected RecordComponent[] computeValue(Class<?> type) {
            return type.getRecordComponents();
        }
    };

    private final Run run;

    private RunCheck(Run run) {
        this.run = run;
    }

    /** Throws a RuntimeException if it does not. */
    static void check(SavedRun saved) {
        Run run = saved.run();
        new RunCheck(run).visit(saved);
        if (saved.layout().size() != run.instance().vertices().size()
                || run.instance().unservable().isPresent()) {
            throw new IllegalArgumentException("the layout or the instance is not valid");
        }
        run.end();
    }

    private void visit(Object value) {
        int edges = run.instance().edges().size();
        if (value instanceof Solution solution
                && !SolutionChecker.faults(run.instance(), run.settings().fleet(), solution)
                        .isEmpty()) {
            throw new IllegalArgumentException("a solution fails the checker");
        } else if (value instanceof Quantity quantity) {
            int count = quantity instanceof Quantity.Robust
                    ? run.instance().vertices().size()
                    : edges;
            quantity.members().forEach(member -> Objects.checkIndex(member, count));
        } else if (value instanceof Choice.AddRoute own && !own.route().isClosedWalk(run.instance())) {
            throw new IllegalArgumentException("a route of the user's is no closed walk over the instance");
        } else if (value instanceof Choice.AddCut cut) {
            cut.vertices()
                    .forEach(vertex ->
                            Objects.checkIndex(vertex, run.instance().vertices().size()));
            Objects.checkIndex(Family.CUTSETS.indexOf(cut.family()), Family.CUTSETS.size());
        } else if (value instanceof Geography geography && !(geography.squeeze() >= 0 && geography.squeeze() <= 1)) {
            throw new IllegalArgumentException("the squeeze is no cosine of a latitude");
        } else if (value instanceof Fixing fixing) {
            Objects.checkIndex(fixing.edge(), edges);
        } else if ((value instanceof Double number && number.isNaN())
                || (value instanceof Point point && !Double.isFinite(point.x() + point.y()))) {
            throw new IllegalArgumentException("not a number");
        } else if (value instanceof Collection<?> items) {
            items.forEach(item -> visit(requireNonNull(item)));
        } else if (value instanceof Record record && !(value instanceof Route || value instanceof Cut)) {
            visitComponents(record);
        }
    }

    /** Only what is declared nullable may be missing. */
    private void visitComponents(Record record) {
        for (RecordComponent component : COMPONENTS.get(record.getClass())) {
            try {
                Object part = component.getAccessor().invoke(record);
                if (part != null || !component.getAnnotatedType().isAnnotationPresent(Nullable.class)) {
                    visit(requireNonNull(part));
                }
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(e);
            }
        }
    }
}
