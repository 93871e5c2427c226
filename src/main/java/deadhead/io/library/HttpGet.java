package deadhead.io.library;

import java.io.IOException;
import java.io.InputStream;
import java.net.Authenticator;
import java.net.HttpURLConnection;
import java.net.Proxy;
import java.net.URI;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.net.ssl.SSLException;

/** Asks a server for a file, and tells a proxy's failure from the server's. */
final class HttpGet {
    private static final int TIMEOUT_MILLIS = 20_000;
    private static final int MOST_REDIRECTS = 5;

    /** Java gives a proxy's answer to CONNECT only in an exception's message. */
    private static final Pattern TUNNEL_REFUSED = Pattern.compile("Proxy returns \"\\S+ (\\d{3})");

    static {
        // Unless told before its first connection, Java withholds a Basic login from a proxy for an https address.
        System.getProperties().putIfAbsent("jdk.http.auth.tunneling.disabledSchemes", "");
    }

    private HttpGet() {}

    /** We follow redirects ourselves, since each host may have its own proxy. */
    static InputStream open(URI start, Proxies proxies) throws IOException {
        URI address = start;
        for (int redirects = 0; redirects <= MOST_REDIRECTS; redirects++) {
            HttpURLConnection answer = askByAny(address, proxies.to(address));
            if (answer.getResponseCode() == HttpURLConnection.HTTP_OK) {
                return answer.getInputStream();
            }
            address = address.resolve(answer.getHeaderField("Location"));
            answer.disconnect();
            if (!start.getScheme().equals(address.getScheme()) || address.getHost() == null) {
                throw new DownloadFailure("it redirects to an address that is not " + start.getScheme());
            }
        }
        throw new DownloadFailure("it redirects too many times");
    }

    private static HttpURLConnection askByAny(URI address, List<Access> ways) throws DownloadFailure {
        try {
            return ask(address, ways.get(0));
        } catch (DownloadFailure e) {
            if (ways.size() == 1) {
                throw e;
            }
            return askByAny(address, ways.subList(1, ways.size()));
        }
    }

    /** The answer is the file or a redirect. */
    private static HttpURLConnection ask(URI address, Access access) throws DownloadFailure {
        HttpURLConnection connection;
        int status;
        try {
            // A SOCKS proxy asks only the default authenticator, and not a connection's own.
            Authenticator.setDefault(access.authenticator());
            connection = (HttpURLConnection) address.toURL().openConnection(access.proxy());
            connection.setInstanceFollowRedirects(false);
            connection.setConnectTimeout(TIMEOUT_MILLIS);
            connection.setReadTimeout(TIMEOUT_MILLIS);
            connection.connect();
            status = connection.getResponseCode();
        } catch (IOException e) {
            throw new DownloadFailure(whyUnanswered(e, access));
        }
        if (status == HttpURLConnection.HTTP_OK
                || (status / 100 == 3 && connection.getHeaderField("Location") != null)) {
            return connection;
        }
        connection.disconnect();
        throw new DownloadFailure(
                status == HttpURLConnection.HTTP_PROXY_AUTH && !access.isDirect()
                        ? whyRefused(status, access)
                        : "the server answered with error " + status + through(access));
    }

    private static String whyUnanswered(IOException e, Access access) {
        if (e instanceof SSLException) {
            return "no secure connection that Java trusts could be made" + through(access);
        }
        if (access.isDirect()) {
            return "it cannot be reached; check that this computer is online";
        }
        Matcher refusal = TUNNEL_REFUSED.matcher(String.valueOf(e.getMessage()));
        if (refusal.find()) {
            return whyRefused(Integer.parseInt(refusal.group(1)), access);
        }
        return access.proxyName()
                + (access.proxy().type() == Proxy.Type.SOCKS
                        ? " cannot be reached, or refused the connection"
                        : " cannot be reached, or does not answer");
    }

    private static String whyRefused(int status, Access access) {
        if (status != HttpURLConnection.HTTP_PROXY_AUTH) {
            return access.proxyName() + " refused the connection with error " + status;
        }
        return access.proxyName()
                + (access.login() == null
                        ? " wants a login; set https_proxy to http://USER:PASSWORD@HOST:PORT"
                        : " did not accept the user name and password");
    }

    private static String through(Access access) {
        return access.isDirect() ? "" : " through " + access.proxyName();
    }
}
