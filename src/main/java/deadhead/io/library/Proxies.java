package deadhead.io.library;

import java.net.ProxySelector;
import java.net.URI;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Chooses the proxy for an address: by Java's properties, or else by curl's variables, or else by the system's settings. */
public final class Proxies {
    private final Map<String, String> environment;

    /** Answers from Java's properties and the system's settings. */
    private final ProxySelector selector;

    Proxies(Map<String, String> environment, ProxySelector selector) {
        this.environment = environment;
        this.selector = selector;
    }

    public static Proxies ofThisComputer() {
        // Java reads this once, when it loads ProxySelector. Nothing else in Deadhead loads that class.
        System.getProperties().putIfAbsent("java.net.useSystemProxies", "true");
        return new Proxies(System.getenv(), ProxySelector.getDefault());
    }

    /** The ways to reach the address, in the order to try them. There is at least one. */
    List<Access> to(URI address) throws DownloadFailure {
        if (isExempt(address.getHost())) {
            return List.of(Access.DIRECT);
        }
        boolean setInJava = Stream.of(address.getScheme() + ".proxyHost", "socksProxyHost")
                .anyMatch(property -> !System.getProperty(property, "").isEmpty());
        Optional<Map.Entry<String, String>> variable =
                variable(address.getScheme() + "_proxy").or(() -> variable("all_proxy"));
        if (!setInJava && variable.isPresent()) {
            return List.of(Access.parse(variable.get().getKey(), variable.get().getValue()));
        }
        String source = setInJava ? "Java's properties" : "the system's settings";
        return selector.select(address).stream()
                .map(proxy -> new Access(proxy, source, null))
                .toList();
    }

    /** Whether no_proxy is "*", or lists the host or a domain that holds it. */
    private boolean isExempt(String host) {
        String list = variable("no_proxy").map(Map.Entry::getValue).orElse("").strip();
        String dotted = "." + host.toLowerCase(Locale.ROOT);
        return list.equals("*")
                || Arrays.stream(list.toLowerCase(Locale.ROOT).split("[,\\s]+"))
                        .anyMatch(domain -> dotted.endsWith("." + domain.replaceAll("^\\.|\\.$", "")));
    }

    /** Lower case comes first, an empty value counts as none, and curl never reads HTTP_PROXY. */
    private Optional<Map.Entry<String, String>> variable(String name) {
        return Stream.of(name, name.toUpperCase(Locale.ROOT))
                .map(spelling -> Map.entry(spelling, environment.getOrDefault(spelling, "")))
                .filter(entry -> !entry.getValue().isBlank() && !entry.getKey().equals("HTTP_PROXY"))
                .findFirst();
    }
}
