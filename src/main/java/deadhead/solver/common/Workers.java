package deadhead.solver.common;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;

/** Runs independent jobs side by side. Results come in the jobs' order, so threads never change a run. */
public final class Workers implements AutoCloseable {
    private final ExecutorService pool;

    Workers(int threads) {
        pool = Executors.newFixedThreadPool(threads, job -> {
            Thread thread = new Thread(job, "deadhead-worker");
            thread.setDaemon(true);
            return thread;
        });
    }

    /** Waits for every job, even when one fails, so that none outlives the call. */
    public <T, R> List<R> map(List<T> inputs, Function<T, R> job) {
        List<CompletableFuture<R>> jobs = inputs.stream()
                .map(input -> CompletableFuture.supplyAsync(() -> job.apply(input), pool))
                .toList();
        try {
            CompletableFuture.allOf(jobs.toArray(CompletableFuture[]::new)).join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
        return jobs.stream().map(CompletableFuture::join).toList();
    }

    @Override
    public void close() {
        pool.shutdown();
    }
}
