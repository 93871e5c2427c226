package deadhead.solver.common;

import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Runs independent jobs side by side. The caller decides when it takes each result, so threads never change a run. */
public final class Workers implements AutoCloseable {
    /** The solver's own thread works too, so there is one fewer here than the settings allow. */
    private final @Nullable ExecutorService helpers;

    private final BlockingQueue<Runnable> waiting = new LinkedBlockingQueue<>();
    private final Budget budget;

    public Workers(int threads, Budget budget) {
        this.budget = budget;
        helpers = threads == 1
                ? null
                : new ThreadPoolExecutor(threads - 1, threads - 1, 0, TimeUnit.SECONDS, waiting, job -> {
                    Thread thread = new Thread(job, "deadhead-worker");
                    thread.setDaemon(true);
                    return thread;
                });
    }

    /** The job runs as soon as a thread is free, or else when its result is asked for. */
    public <R> Job<R> start(Callable<R> work) {
        Job<R> job = new Job<>(work, waiting);
        if (helpers != null) {
            helpers.execute(job.task);
        }
        return job;
    }

    /** If a job fails, the others end first, so that the caller can close what they use. */
    public <T, R> List<R> map(List<T> inputs, Function<T, R> work) {
        List<Job<R>> jobs =
                inputs.stream().map(input -> start(() -> work.apply(input))).toList();
        jobs.forEach(job -> job.task.run());
        jobs.forEach(Job::await);
        return jobs.stream().map(Job::result).toList();
    }

    /** Waits for the jobs under way, so that none outlives the run. They stop at their next check of the budget. */
    @Override
    public void close() {
        budget.end();
        if (helpers != null) {
            helpers.shutdownNow();
            try {
                helpers.awaitTermination(1, TimeUnit.MINUTES);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** Work whose result will be wanted. */
    public static final class Job<R> {
        private final FutureTask<R> task;
        private final BlockingQueue<Runnable> others;

        private Job(Callable<R> work, BlockingQueue<Runnable> others) {
            this.others = others;
            task = new FutureTask<>(work);
        }

        /** Throws what the job threw. */
        public R result() {
            await();
            try {
                if (Thread.interrupted()) {
                    throw new InterruptedException();
                }
                return task.get();
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new LimitReached(Budget.CANCELLED);
            } catch (ExecutionException e) {
                if (e.getCause() instanceof Error error) {
                    throw error;
                }
                throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e);
            }
        }

        /** While another thread is at it, the caller does jobs that are waiting. An interrupt is kept for afterwards. */
        private void await() {
            task.run();
            boolean interrupted = false;
            while (!task.isDone()) {
                try {
                    Runnable other = others.poll(100, TimeUnit.MICROSECONDS);
                    if (other != null) {
                        other.run();
                    }
                } catch (InterruptedException e) {
                    interrupted = true;
                }
            }
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
