package deadhead.io.page;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.BufferedReader;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Headless Chromium, driven by the chromedriver on the PATH through the few WebDriver commands that the tests need. */
final class Browser implements AutoCloseable {
    static final String LEFT = "\ue012";
    static final String RIGHT = "\ue014";
    static final String HOME = "\ue011";
    static final String END = "\ue010";
    static final String ESCAPE = "\ue00c";
    static final String ENTER = "\ue007";

    private static final ObjectMapper JSON = new ObjectMapper();

    private final HttpClient http =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final Process driver;
    private String address;

    Browser(Path profile) throws IOException {
        driver = new ProcessBuilder("chromedriver", "--port=0")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        List<String> flags = new ArrayList<>(List.of(
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--user-data-dir=" + profile));
        // Chromium refuses to start as root with its sandbox on.
        if (System.getProperty("user.name").equals("root")) {
            flags.add("--no-sandbox");
        }
        try {
            address = "http://127.0.0.1:" + port(driver.inputReader()) + "/session";
            Map<String, Object> wanted =
                    Map.of("goog:chromeOptions", Map.of("args", flags), "goog:loggingPrefs", Map.of("browser", "ALL"));
            address += "/"
                    + post("", Map.of("capabilities", Map.of("alwaysMatch", wanted)))
                            .get("sessionId")
                            .asText();
        } catch (RuntimeException e) {
            driver.destroy();
            throw e;
        }
    }

    /** Loads the file anew, on a screen of that width. */
    void open(Path file, String fragment, int width) {
        post("/url", Map.of("url", "about:blank"));
        post(
                "/goog/cdp/execute",
                Map.of(
                        "cmd",
                        "Emulation.setDeviceMetricsOverride",
                        "params",
                        Map.of("width", width, "height", 720, "deviceScaleFactor", 1, "mobile", false)));
        post("/url", Map.of("url", file.toUri() + fragment));
    }

    /** The browser's own "back", "forward" or "refresh". */
    void press(String button) {
        post("/" + button, Map.of());
    }

    void click(String selector) {
        run("document.querySelector(arguments[0]).scrollIntoView({block: 'center'})", selector);
        post(element(selector) + "/click", Map.of());
    }

    void type(String selector, String keys) {
        post(element(selector) + "/value", Map.of("text", keys));
    }

    /** As the reader sees it, with any kind of space as one plain space. */
    String text(String selector) {
        return run("return document.querySelector(arguments[0]).innerText.replace(/\\s+/g, ' ').trim()", selector)
                .asText();
    }

    JsonNode run(String script, Object... arguments) {
        return post("/execute/sync", Map.of("script", script, "args", arguments));
    }

    /** The errors and refusals that the console has had since the last call. */
    List<String> complaints() {
        return post("/se/log", Map.of("type", "browser")).findValuesAsText("message");
    }

    @Override
    public void close() {
        List<ProcessHandle> started = Stream.concat(driver.descendants(), Stream.of(driver.toHandle()))
                .toList();
        try {
            send(HttpRequest.newBuilder(URI.create(address)).DELETE());
        } finally {
            started.forEach(ProcessHandle::destroy);
        }
    }

    private static String port(BufferedReader output) {
        return output.lines()
                .filter(line -> line.contains("started successfully"))
                .findFirst()
                .orElseThrow()
                .replaceAll("\\D", "");
    }

    private String element(String selector) {
        return "/element/"
                + post("/element", Map.of("using", "css selector", "value", selector))
                        .elements()
                        .next()
                        .asText();
    }

    private JsonNode post(String path, Map<String, ?> body) {
        return send(HttpRequest.newBuilder(URI.create(address + path))
                .POST(HttpRequest.BodyPublishers.ofString(JSON.valueToTree(body).toString())));
    }

    private JsonNode send(HttpRequest.Builder request) {
        try {
            HttpResponse<String> response =
                    http.send(request.timeout(Duration.ofMinutes(3)).build(), HttpResponse.BodyHandlers.ofString());
            if (response.statusCode() != 200) {
                throw new IllegalStateException(response.body());
            }
            return JSON.readTree(response.body()).get("value");
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }
}
