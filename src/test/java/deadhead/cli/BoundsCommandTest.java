package deadhead.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BoundsCommandTest {
    @Test
    void printsEachRungInTheFilesUnitsAndDrawsThem(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(
                folder.resolve("tenths.dat"),
                Files.readString(Path.of("instances/five-streets.dat"))
                        .replace("coste ", "coste 0.")
                        .replace("REQ : 19", "REQ : 1.9"));

        JsonNode ladder = new ObjectMapper()
                .readTree(Commands.run("bounds", file, "--json", "--figure", folder.resolve("ladder.svg"))
                        .out());

        assertThat(ladder.get("cost").asDouble()).isEqualTo(2.6);
        assertThat(ladder.get("optimal").asBoolean()).isTrue();
        assertThat(ladder.get("bounds").findValuesAsText("name"))
                .containsExactly(
                        "services",
                        "compact",
                        "one-index",
                        "q-routes",
                        "ng-routes",
                        "elementary",
                        "odd-cuts",
                        "capacity-cuts",
                        "subset-rows");
        assertThat(ladder.get("bounds").findValuesAsText("value"))
                .startsWith("1.9")
                .endsWith("2.6");
        assertThat(folder.resolve("ladder.svg")).content().contains("compact LP");
    }

    @Test
    void whatTheTimeOrTheFleetDoesNotAllowIsNoNumber() throws IOException {
        JsonNode late = new ObjectMapper()
                .readTree(Commands.run("bounds", "old-town", "--json", "--time-limit", "0")
                        .out());

        assertThat(late.get("bounds").findValues("value").stream().skip(1))
                .hasSize(8)
                .allMatch(JsonNode::isNull);
        assertThat(late.get("optimal").asBoolean()).isFalse();
        assertThat(Commands.run("bounds", "five-streets", "--max-vehicles", "1").out())
                .containsPattern("compact LP +infeasible")
                .containsPattern("q-routes +infeasible");
        assertThat(Commands.run("bounds", "five-streets", "--time-limit", "-1").code())
                .isEqualTo(2);
    }
}
