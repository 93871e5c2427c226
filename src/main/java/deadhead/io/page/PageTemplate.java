package deadhead.io.page;

import deadhead.io.library.Bundled;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.text.StringSubstitutor;

/** Fills in a web page's template, with its own style sheet and script inside it. */
public final class PageTemplate {
    private PageTemplate() {}

    /** From the resources name.html, name.css and name.js. The parts are HTML already. */
    public static String fill(String name, Map<String, String> parts) {
        String style = resource(name + ".css");
        String script = resource(name + ".js");
        Map<String, String> all = new HashMap<>(parts);
        all.putAll(Map.of("style", style, "styleHash", hash(style), "script", script, "scriptHash", hash(script)));
        return new StringSubstitutor(all).setDisableSubstitutionInValues(true).replace(resource(name + ".html"));
    }

    /** Browsers turn every line ending into a line feed before they check a hash. */
    private static String resource(String name) {
        return new String(Bundled.resource("io/page/" + name), StandardCharsets.UTF_8).replace("\r\n", "\n");
    }

    private static String hash(String text) {
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256").digest(text.getBytes(StandardCharsets.UTF_8));
            return "sha256-" + Base64.getEncoder().encodeToString(digest);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every Java has SHA-256", e);
        }
    }
}
