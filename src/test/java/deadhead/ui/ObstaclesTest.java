package deadhead.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ObstaclesTest {
    private static final byte[] LIBRARY = "GLIBC_2.4\0GLIBC_2.38\0GLIBC_2.34\0".getBytes(StandardCharsets.US_ASCII);

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            /lib/libc.so.6: version `GLIBC_2.34' not found | its JavaFX needs glibc 2.38 or newer
            libgtk-3.so.0: cannot open shared object file | GTK 3 is not installed
            libXtst.so.6: cannot open shared object file | this system cannot load JavaFX (libXtst.so.6: cannot open shared object file)
            """)
    void aLibraryThatWillNotLoadIsBlamedOnWhatItLacks(String cause, String reason) {
        String failure = "Unable to load library 'libglassgtk3.so':\n" + cause + "\nNative library not found";

        assertThat(Obstacles.explain(failure, LIBRARY)).startsWith(reason);
    }
}
