package deadhead.io.text;

import java.io.StringReader;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** Streams XML without ever reading another file, and words its faults. */
public final class Xml {
    private static final Pattern ROOT = Pattern.compile("<!--.*?(?:-->|\\z)|<([A-Za-z][\\w:]*)", Pattern.DOTALL);

    /**
     * Our own values for limits that Java 24 lowered, where 0 is none. The first two count every escape such
     * as that of an ampersand. They guard against entities that multiply, which only a DOCTYPE can declare.
     */
    private static final Map<String, Integer> LIMITS = Map.of(
            "jdk.xml.maxGeneralEntitySizeLimit", 0,
            "jdk.xml.totalEntitySizeLimit", 0,
            "jdk.xml.maxElementDepth", 0,
            "jdk.xml.elementAttributeLimit", 10_000);

    private Xml() {}

    /** The name of the outermost element, or nothing if the file is not XML. */
    public static String root(TextFile file) {
        Matcher tag = ROOT.matcher(file.text());
        boolean isXml = file.text().stripLeading().startsWith("<");
        while (isXml && tag.find()) {
            if (tag.group(1) != null) {
                return tag.group(1);
            }
        }
        return "";
    }

    public static void read(TextFile file, Listener listener) throws InputException {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLInputFactory.IS_COALESCING, true);
        LIMITS.forEach(factory::setProperty);
        int doctype = file.text().indexOf("<!DOCTYPE");
        if (doctype >= 0) {
            throw new InputException(
                    file.name(),
                    lineAt(file, doctype),
                    "a DOCTYPE is not allowed, because it can pull in other files; delete it");
        }
        int skipped = lineAt(file, file.text().indexOf('<')) - 1;
        try {
            XMLStreamReader xml =
                    factory.createXMLStreamReader(new StringReader(file.text().stripLeading()));
            while (xml.hasNext()) {
                xml.next();
                listener.event(xml, skipped + xml.getLocation().getLineNumber());
            }
        } catch (XMLStreamException e) {
            throw new InputException(
                    file.name(),
                    e.getLocation() == null ? 0 : skipped + e.getLocation().getLineNumber(),
                    "the XML is not well formed: "
                            + String.valueOf(e.getMessage())
                                    .replaceFirst("(?s).*Message: ", "")
                                    .replaceAll("\\s+", " ")
                                    .strip());
        }
    }

    private static int lineAt(TextFile file, int index) {
        return (int) file.text().substring(0, index + 1).lines().count();
    }

    /** Hears each event of the stream, with its line in the file. */
    public interface Listener {
        void event(XMLStreamReader xml, int line) throws InputException, XMLStreamException;
    }
}
