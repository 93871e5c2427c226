package deadhead.io.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpServer;
import deadhead.io.instances.InstanceFiles;
import deadhead.io.instances.InstanceFilesTest;
import deadhead.io.loading.Overrides;
import deadhead.io.text.InputException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Against a server of our own, on loopback. */
class ClassicDownloadTest {
    private static final Proxies NO_PROXY = ProxiesTest.with(Map.of());

    @TempDir
    Path home;

    private HttpServer server;
    private Path folder;

    @BeforeEach
    void serve() throws IOException {
        folder = home.resolve("classic");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (String name : List.of(
                    "repo/LICENSE",
                    "repo/data/one.dat",
                    "repo/data/two.dat",
                    "repo/data/../../escape.dat",
                    "repo/src/code.jl")) {
                zip.putNextEntry(new ZipEntry(name));
                zip.write(InstanceFilesTest.TRIANGLES.get("carpdata").getBytes(StandardCharsets.UTF_8));
            }
        }
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        Map<String, byte[]> bodies = Map.of(
                "/whole",
                bytes.toByteArray(),
                "/cut",
                Arrays.copyOf(bytes.toByteArray(), bytes.size() / 2),
                "/login",
                "<html>Sign in to the wifi</html>".getBytes(StandardCharsets.UTF_8));
        bodies.forEach((path, body) -> server.createContext(path, exchange -> {
            exchange.sendResponseHeaders(200, body.length);
            exchange.getResponseBody().write(body);
            exchange.close();
        }));
        server.createContext("/moved", exchange -> {
            exchange.getResponseHeaders().add("Location", at("/whole").toString());
            exchange.sendResponseHeaders(302, -1);
            exchange.close();
        });
        server.start();
    }

    @AfterEach
    void stop() {
        server.stop(0);
    }

    private URI at(String path) {
        return URI.create("http://127.0.0.1:" + server.getAddress().getPort() + path);
    }

    @Test
    void followsARedirectAndKeepsOnlyTheInstancesAndTheirLicence() throws InputException {
        List<Integer> progress = new ArrayList<>();

        assertThat(ClassicDownload.download(at("/moved"), NO_PROXY, folder, progress::add))
                .isEqualTo(2);

        assertThat(progress).isNotEmpty();
        assertThat(home.toFile().list()).containsExactly("classic");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("LICENSE", "one.dat", "two.dat");
        assertThat(InstanceFiles.read(folder.resolve("one.dat"), Overrides.NONE)
                        .instance()
                        .edges())
                .hasSize(3);
    }

    @ParameterizedTest
    @CsvSource({"/cut, broke off", "/login, broke off", "/missing, error 404"})
    void aFailureSaysWhyAndWritesNothing(String path, String why) {
        assertThatThrownBy(() -> ClassicDownload.download(at(path), NO_PROXY, folder, done -> {}))
                .hasMessageContaining(why);
        assertThat(folder).doesNotExist();
    }

    @Test
    void beingOfflineSaysSo() {
        URI gone = at("/whole");
        server.stop(0);

        assertThatThrownBy(() -> ClassicDownload.download(gone, NO_PROXY, folder, done -> {}))
                .hasMessage(
                        "Nothing was downloaded from 127.0.0.1: it cannot be reached; check that this computer is online.");
    }
}
