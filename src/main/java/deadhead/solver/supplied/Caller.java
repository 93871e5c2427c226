package deadhead.solver.supplied;

import static java.util.Objects.requireNonNull;

import deadhead.solver.common.Budget;
import deadhead.solver.common.LimitReached;
import deadhead.trace.Reply;
import deadhead.trace.Reply.Part;
import deadhead.trace.Reply.Verdict;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Calls one supplied part on a thread of its own, so that the run outlives whatever it does. A part that fails is not asked again. */
public final class Caller {
    private static final long POLL = TimeUnit.MILLISECONDS.toNanos(20);

    private final Part part;
    private final SuppliedParts parts;
    private final Budget budget;

    /** Work that the part has asked of the solver's thread. */
    private final BlockingQueue<Runnable> requests = new LinkedBlockingQueue<>();

    private String failure = "";

    public Caller(Part part, SuppliedParts parts, Budget budget) {
        this.part = part;
        this.parts = parts;
        this.budget = budget;
    }

    boolean isOn() {
        return failure.isEmpty();
    }

    /** Empty if the part fails. The question should copy the answer, so that none of the part's code runs afterwards. */
    public <T> Optional<T> ask(Callable<T> question) {
        FutureTask<T> task = new FutureTask<>(question);
        Thread thread = new Thread(
                () -> {
                    task.run();
                    requests.add(() -> {});
                },
                "deadhead-part");
        thread.setDaemon(true);
        thread.start();
        try {
            if (await(task)) {
                return Optional.of(task.get());
            }
            failure = "It gave no answer within %d s, as in a loop that never ends."
                    .formatted(parts.patience.toSeconds());
        } catch (ExecutionException e) {
            failure = PartFailure.describe(requireNonNull(e.getCause()));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new LimitReached(Budget.CANCELLED);
        } finally {
            task.cancel(true);
        }
        return Optional.empty();
    }

    /** For the part's thread. The time that this takes is not the part's. */
    <T> T onTheSolversThread(Supplier<T> work) {
        BlockingQueue<T> result = new LinkedBlockingQueue<>();
        requests.add(() -> result.add(work.get()));
        try {
            return result.take();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new PartFailure(Budget.CANCELLED);
        }
    }

    public Reply reply(List<Verdict> verdicts) {
        return Reply.of(part, verdicts, parts.printed.get(), failure);
    }

    static <T> List<T> copy(@Nullable Collection<T> answer) {
        List<T> copy = new ArrayList<>(present(answer));
        copy.forEach(Caller::present);
        return copy;
    }

    static <T> List<List<T>> copyEach(@Nullable Collection<? extends Collection<T>> answer) {
        return copy(answer).stream().<List<T>>map(Caller::copy).toList();
    }

    public static <T> T present(@Nullable T answer) {
        if (answer == null) {
            throw new PartFailure("Its answer is null, or has null in it.");
        }
        return answer;
    }

    private boolean await(FutureTask<?> task) throws InterruptedException {
        long left = parts.patience.toNanos();
        long before = System.nanoTime();
        while (!task.isDone() && left > 0) {
            budget.check();
            Runnable request = requests.poll(POLL, TimeUnit.NANOSECONDS);
            // A request counts a little, so that a part cannot go on asking for ever.
            left -= Math.max(POLL / 20, System.nanoTime() - before);
            if (request != null) {
                request.run();
            }
            before = System.nanoTime();
        }
        return task.isDone();
    }
}
