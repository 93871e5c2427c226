package deadhead.solver.common;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;

class WorkersTest {
    /** The caller closes what the jobs use as soon as one fails, and HiGHS must not be closed in the middle of a solve. */
    @Test
    void aFailureIsThrownOnlyOnceEveryJobHasEnded() {
        Semaphore firstBegun = new Semaphore(0);
        Semaphore secondBegun = new Semaphore(0);
        AtomicBoolean secondEnded = new AtomicBoolean();
        Runnable first = () -> {
            firstBegun.release();
            secondBegun.acquireUninterruptibly();
            throw new LimitReached("stop");
        };
        Runnable second = () -> {
            secondBegun.release();
            LockSupport.parkNanos(200_000_000);
            secondEnded.set(true);
        };
        try (Workers workers = new Workers(2, Budget.unlimited())) {
            // The other thread is held until this one has taken the first job.
            workers.start(Executors.callable(() -> firstBegun.acquireUninterruptibly()));

            assertThatThrownBy(() -> workers.map(List.of(first, second), job -> {
                        job.run();
                        return job;
                    }))
                    .isInstanceOf(LimitReached.class);

            assertThat(secondEnded).isTrue();
        }
    }
}
