package deadhead.io.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.net.httpserver.HttpsConfigurator;
import com.sun.net.httpserver.HttpsServer;
import deadhead.io.text.InputException;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.net.ssl.HttpsURLConnection;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLSocketFactory;
import javax.net.ssl.TrustManagerFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** An https server and a proxy of our own, both on loopback. The server can always be reached without the proxy too. */
class ProxyDownloadTest {
    private static SSLContext tls;

    @TempDir
    Path folder;

    private final SSLSocketFactory usualTrust = HttpsURLConnection.getDefaultSSLSocketFactory();
    private final List<String> headersAtServer = new CopyOnWriteArrayList<>();
    private HttpsServer server;
    private LoopbackProxy proxy;

    @BeforeAll
    static void makeACertificate(@TempDir Path keys) throws Exception {
        Path file = keys.resolve("keys.p12");
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "keytool").toString(), "-keystore", file.toString()));
        command.addAll(
                List.of("-genkeypair -keyalg EC -storepass testing -dname CN=test -ext san=ip:127.0.0.1".split(" ")));
        assertThat(new ProcessBuilder(command).start().waitFor()).isZero();
        KeyStore store = KeyStore.getInstance(file.toFile(), "testing".toCharArray());
        KeyManagerFactory own = KeyManagerFactory.getInstance("PKIX");
        own.init(store, "testing".toCharArray());
        TrustManagerFactory trusted = TrustManagerFactory.getInstance("PKIX");
        trusted.init(store);
        tls = SSLContext.getInstance("TLS");
        tls.init(own.getKeyManagers(), trusted.getTrustManagers(), null);
    }

    @BeforeEach
    void serve() throws IOException {
        HttpsURLConnection.setDefaultSSLSocketFactory(tls.getSocketFactory());
        server = HttpsServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.setHttpsConfigurator(new HttpsConfigurator(tls));
        server.createContext("/archive", exchange -> {
            headersAtServer.addAll(exchange.getRequestHeaders().keySet());
            exchange.sendResponseHeaders(200, 0);
            try (ZipOutputStream zip = new ZipOutputStream(exchange.getResponseBody())) {
                zip.putNextEntry(new ZipEntry("repo/data/one.dat"));
            }
        });
        answer("/moved", 302, "Location", "/archive");
        answer("/round", 302, "Location", "/round");
        answer("/plain", 302, "Location", "http://" + target() + "/archive");
        answer("/private", 401, "WWW-Authenticate", "Basic realm=\"a\"");
        server.start();
        proxy = new LoopbackProxy(server.getAddress().getPort());
    }

    @AfterEach
    void stop() throws Exception {
        HttpsURLConnection.setDefaultSSLSocketFactory(usualTrust);
        proxy.close();
        server.stop(0);
    }

    private void answer(String path, int status, String header, String value) {
        server.createContext(path, exchange -> {
            headersAtServer.addAll(exchange.getRequestHeaders().keySet());
            exchange.getResponseHeaders().add(header, value);
            exchange.sendResponseHeaders(status, -1);
            exchange.close();
        });
    }

    private String target() {
        return "127.0.0.1:" + server.getAddress().getPort();
    }

    private Proxies variable(String prefix) {
        return ProxiesTest.with(Map.of("https_proxy", prefix + "127.0.0.1:" + proxy.port()));
    }

    private int download(String path, Proxies proxies) throws InputException {
        return ClassicDownload.download(URI.create("https://" + target() + path), proxies, folder, done -> {});
    }

    private void assertBlamesTheProxy(String prefix, String why) {
        assertThatThrownBy(() -> download("/moved", variable(prefix)))
                .hasMessage(
                        "Nothing was downloaded from 127.0.0.1: the proxy 127.0.0.1:%d (from https_proxy) %s.",
                        proxy.port(), why);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void tunnelsThroughTheProxy() throws InputException {
        assertThat(download("/moved", variable(""))).isOne();
        assertThat(proxy.requests).containsOnly("CONNECT " + target() + " HTTP/1.1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"http://", "socks5://"})
    void logsInToTheProxy(String scheme) throws InputException {
        proxy.wantedLogin = "me@campus:a+b:c@%";

        assertThat(download("/moved", variable(scheme + "me%40campus:a+b%3Ac@%@")))
                .isOne();
        assertThat(proxy.logins).containsOnly(proxy.wantedLogin);
    }

    @Test
    void neverGivesTheLoginToTheServer() {
        assertThatThrownBy(() -> download("/private", variable("me:secret@")))
                .hasMessageContaining("error 401 through the proxy");
        assertThat(headersAtServer).contains("Host").noneMatch(name -> name.matches("(?i).*authorization"));
    }

    @Test
    void triesAWrongPasswordOnceAndDoesNotPrintIt() {
        proxy.wantedLogin = "me:right";

        assertBlamesTheProxy("me:wrong@", "did not accept the user name and password");
        assertThat(proxy.logins).containsExactly("me:wrong");
    }

    @Test
    void namesTheProxyAsTheCause() throws Exception {
        proxy.wantedLogin = "me:right";
        assertBlamesTheProxy("", "wants a login; set https_proxy to http://USER:PASSWORD@HOST:PORT");
        assertBlamesTheProxy("socks5://me:wrong@", "cannot be reached, or refused the connection");
        proxy.forbids = true;
        assertBlamesTheProxy("", "refused the connection with error 403");
        proxy.close();
        assertBlamesTheProxy("", "cannot be reached, or does not answer");
    }

    @Test
    void saysWhenTheCertificateIsNotTrusted() {
        HttpsURLConnection.setDefaultSSLSocketFactory(usualTrust);

        assertThatThrownBy(() -> download("/archive", variable("")))
                .hasMessageContaining("no secure connection that Java trusts could be made through the proxy");
    }

    @Test
    void triesTheSystemsProxiesInTurn() throws Exception {
        try (LoopbackProxy refusing = new LoopbackProxy(server.getAddress().getPort())) {
            refusing.forbids = true;
            Proxies system = ProxiesTest.with(
                    Map.of(),
                    ProxiesTest.http("127.0.0.1", refusing.port()),
                    ProxiesTest.http("127.0.0.1", proxy.port()));

            assertThat(download("/archive", system)).isOne();
            assertThat(refusing.requests).isNotEmpty();
            assertThat(proxy.requests).isNotEmpty();
        }
    }

    @Test
    void followsNoRedirectForEverOrOutOfHttps() {
        assertThatThrownBy(() -> download("/round", variable(""))).hasMessageContaining("too many times");
        assertThatThrownBy(() -> download("/plain", variable(""))).hasMessageContaining("not https");
    }
}
