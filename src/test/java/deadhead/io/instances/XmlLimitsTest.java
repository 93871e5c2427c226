package deadhead.io.instances;

import static deadhead.io.instances.Tables.preview;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Sets the limits that Java has from version 24 on, so that any Java shows whether they apply to us. */
@Isolated
class XmlLimitsTest {
    private static final List<String> LIMITS =
            List.of("jdk.xml.maxGeneralEntitySizeLimit", "jdk.xml.totalEntitySizeLimit");

    @BeforeEach
    void lowerTheLimits() {
        LIMITS.forEach(limit -> System.setProperty(limit, "100000"));
    }

    @AfterEach
    void restoreThem() {
        LIMITS.forEach(System::clearProperty);
    }

    @ParameterizedTest
    @ValueSource(strings = {"""
                <osm><note>%s</note><node id='1' lat='60' lon='10'/><node id='2' lat='60.001' lon='10'/>
                <way><nd ref='1'/><nd ref='2'/><tag k='highway' v='primary'/></way></osm>""", """
                <graphml><desc>%s</desc>
                <graph><node id='a'/><node id='b'/><edge source='a' target='b'/></graph></graphml>"""})
    void aFileMayHaveAnyNumberOfEscapes(String xml) throws Exception {
        assertThat(preview(xml.formatted("&amp;".repeat(100_001))).instance().edges())
                .hasSize(1);
    }
}
