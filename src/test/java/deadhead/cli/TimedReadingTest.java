package deadhead.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import deadhead.io.instances.InstanceFiles;
import deadhead.io.loading.Loaded;
import deadhead.io.loading.Overrides;
import deadhead.io.text.InputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TimedReadingTest {
    @TempDir
    Path folder;

    private Path largeFile() throws IOException {
        return Files.write(folder.resolve("large.csv"), new byte[2 << 20]);
    }

    @Test
    void aLargeFileIsGivenUpWhenTheTimeIsOver() throws Exception {
        Semaphore end = new Semaphore(0);

        Optional<Loaded> loaded = TimedReading.read(largeFile(), 0, () -> {
            end.acquireUninterruptibly();
            throw new InputException("large.csv", "too late");
        });
        end.release();

        assertThat(loaded).isEmpty();
    }

    @Test
    void aFaultThatIsFoundInTimeIsTold() throws Exception {
        Path file = largeFile();

        assertThatThrownBy(() -> TimedReading.read(file, 600, () -> InstanceFiles.read(file, Overrides.NONE)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("large.csv");
    }
}
