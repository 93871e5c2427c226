package deadhead.io.library;

import static java.util.Objects.requireNonNullElse;

import java.net.Authenticator;
import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.Proxy;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * One way to reach a server: directly, or through a proxy.
 *
 * @param source where the proxy was set, so that a message can say what to change
 */
record Access(Proxy proxy, String source, @Nullable PasswordAuthentication login) {
    static final Access DIRECT = new Access(Proxy.NO_PROXY, "", null);

    private static final Pattern ADDRESS = Pattern.compile("(?:(?<scheme>\\w+)://)?"
            + "(?:(?<user>[^:]*)(?::(?<password>.*))?@)?"
            + "(?<host>[\\w.-]+|\\[[\\p{XDigit}:.]+])(?::(?<port>\\d{1,5}))?/?");

    /** As curl has it, for every kind of proxy. */
    private static final String DEFAULT_PORT = "1080";

    /** Reads a variable such as https_proxy. No message quotes the value, which may hold a password. */
    static Access parse(String variable, String value) throws DownloadFailure {
        Matcher parts = ADDRESS.matcher(value.strip());
        int port = parts.matches() ? Integer.parseInt(requireNonNullElse(parts.group("port"), DEFAULT_PORT)) : 0;
        if (port < 1 || port > 65_535) {
            throw new DownloadFailure(variable + " is not a proxy's address, such as http://proxy.example.edu:3128");
        }
        String scheme = requireNonNullElse(parts.group("scheme"), "http").toLowerCase(Locale.ROOT);
        Proxy.Type type =
                switch (scheme) {
                    case "http" -> Proxy.Type.HTTP;
                    case "socks", "socks5", "socks5h" -> Proxy.Type.SOCKS;
                    default ->
                        throw new DownloadFailure(
                                "the proxy in %s starts with %s://, but Deadhead can use only http:// and socks5://"
                                        .formatted(variable, scheme));
                };
        PasswordAuthentication login = parts.group("user") == null
                ? null
                : new PasswordAuthentication(
                        unescaped(parts.group("user")),
                        unescaped(requireNonNullElse(parts.group("password"), ""))
                                .toCharArray());
        return new Access(
                new Proxy(type, InetSocketAddress.createUnresolved(parts.group("host"), port)), variable, login);
    }

    boolean isDirect() {
        return proxy.type() == Proxy.Type.DIRECT;
    }

    String proxyName() {
        InetSocketAddress address = (InetSocketAddress) proxy.address();
        return "the proxy %s:%d (from %s)".formatted(address.getHostString(), address.getPort(), source);
    }

    /** Gives the login to the proxy alone, and once: Java would repeat a wrong one 20 times, which can lock an account. */
    Authenticator authenticator() {
        Set<String> schemesTried = new HashSet<>();
        return new Authenticator() {
            @Override
            protected @Nullable PasswordAuthentication getPasswordAuthentication() {
                boolean proxyAsks =
                        getRequestorType() == RequestorType.PROXY || "SOCKS5".equals(getRequestingProtocol());
                return proxyAsks && schemesTried.add(getRequestingScheme()) ? login : null;
            }
        };
    }

    /** Only %XX is an escape, unlike in a form. Java sends a login in Latin-1, so the bytes arrive as written. */
    private static String unescaped(String text) {
        return URLDecoder.decode(
                text.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"), StandardCharsets.ISO_8859_1);
    }
}
