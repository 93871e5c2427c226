package deadhead.io.library;

import static java.util.stream.Collectors.toMap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Proxy;
import java.net.ProxySelector;
import java.net.SocketAddress;
import java.net.URI;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Only the choice: nothing here connects. */
class ProxiesTest {
    private static final URI ADDRESS = URI.create("https://files.example.test/a.zip");

    /** A computer with these variables, whose system settings give these proxies. */
    static Proxies with(Map<String, String> environment, Proxy... system) {
        return new Proxies(environment, new ProxySelector() {
            @Override
            public List<Proxy> select(URI address) {
                return system.length == 0 ? List.of(Proxy.NO_PROXY) : List.of(system);
            }

            @Override
            public void connectFailed(URI address, SocketAddress proxy, IOException e) {}
        });
    }

    static Proxy http(String host, int port) {
        return new Proxy(Proxy.Type.HTTP, InetSocketAddress.createUnresolved(host, port));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            https_proxy=http://a:3128/                     | HTTP the proxy a:3128 (from https_proxy)
            https_proxy=a                                  | HTTP the proxy a:1080 (from https_proxy)
            HTTPS_PROXY=me:secret@[::1]:8                  | HTTP the proxy [::1]:8 (from HTTPS_PROXY)
            HTTPS_PROXY=b:2 https_proxy=a:1 all_proxy=c:3  | HTTP the proxy a:1 (from https_proxy)
            HTTPS_PROXY=b:2 https_proxy= all_proxy=c:3     | HTTP the proxy b:2 (from HTTPS_PROXY)
            ALL_PROXY=SOCKS5H://c                          | SOCKS the proxy c:1080 (from ALL_PROXY)
            http_proxy=a:1                                 | HTTP the proxy system:9 (from the system's settings)
            https_proxy=a:1 no_proxy=ample.test,files      | HTTP the proxy a:1 (from https_proxy)
            https_proxy=a:1 no_proxy=other,.Example.test   | DIRECT
            https_proxy=a:1 NO_PROXY=files.example.test    | DIRECT
            no_proxy=*                                     | DIRECT
            """)
    void readsTheVariablesAsCurlDoes(String variables, String expected) throws IOException {
        Map<String, String> environment = Arrays.stream(variables.split(" "))
                .map(variable -> variable.split("=", 2))
                .collect(toMap(parts -> parts[0], parts -> parts[1]));

        assertThat(with(environment, http("system", 9)).to(ADDRESS))
                .map(access -> access.proxy().type() + (access.isDirect() ? "" : " " + access.proxyName()))
                .containsExactly(expected);
    }

    @Test
    void javasPropertiesComeFirst() throws IOException {
        System.setProperty("https.proxyHost", "chosen");
        System.setProperty("https.proxyPort", "7");
        try {
            assertThat(new Proxies(Map.of("https_proxy", "a:1"), ProxySelector.getDefault()).to(ADDRESS))
                    .map(Access::proxyName)
                    .containsExactly("the proxy chosen:7 (from Java's properties)");
        } finally {
            System.clearProperty("https.proxyHost");
            System.clearProperty("https.proxyPort");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "http://me:secret@a:99999, is not a proxy's address",
        "http://me:secret, is not a proxy's address",
        "me:secret@, is not a proxy's address",
        "https://me:secret@a:1, starts with https://"
    })
    void aValueThatCannotBeUsedIsNamedButNotQuoted(String value, String why) {
        assertThatThrownBy(() -> with(Map.of("https_proxy", value)).to(ADDRESS))
                .hasMessageContainingAll("https_proxy", why)
                .hasMessageNotContaining("secret");
    }
}
