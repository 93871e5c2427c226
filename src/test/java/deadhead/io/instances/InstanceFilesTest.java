package deadhead.io.instances;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import deadhead.io.loading.IncompleteInput;
import deadhead.io.loading.Loaded;
import deadhead.io.loading.OppositeEdges;
import deadhead.io.loading.Overrides;
import deadhead.io.loading.Role;
import deadhead.io.tables.GraphWriters;
import deadhead.io.text.AtomicFiles;
import deadhead.io.text.InputException;
import deadhead.model.Edge;
import deadhead.model.Fleet;
import deadhead.model.Instance;
import deadhead.model.Point;
import deadhead.model.Vertex;
import deadhead.testing.BruteForce;
import deadhead.testing.RandomInstances;
import deadhead.testing.Samples;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.LongRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

public class InstanceFilesTest {
    /** One triangle, written by us in each format: from the depot, costs 2, 3 and 4, demands 3 and 4, capacity 5. */
    public static final Map<String, String> TRIANGLES = new TreeMap<>(Map.of(
            "carplib", CarplibTest.TRIANGLE.replace("DEPOSITO : 2", "DEPOSITO : 1"),
            "carpdata", "3\n3\n0 1 2 3\n2 0 4 0\n1 2 3 4\n2\n5\n13\n13",
            "sustech",
                    "NAME : t\nVERTICES : 3\nDEPOT : 1\nREQUIRED EDGES : 2\nNON-REQUIRED EDGES : 1\nCAPACITY : 5\nNODES COST DEMAND\n1 2 2 3\n3 1 4 0\n2 3 3 4\nEND\n(prose)\ns 0,(1,2),0",
            "bmcv", "3\n3\n5\n1\n1 2 2 2 3 3 4 0\n2 2 1 2 3 3 3 4\n3 2 2 3 4 1 4 0\n",
            "kw-native",
                    "ProblemType:\tCARP\nNumberNodes:\t3\nNumberEdges:\t3\nDepotNodeNumber:\t0\nNumberOfFractions:\t1\nCapacity:\t5\nGRAPH\nSTART\n0\t7\t0\t1\t2\t3\t1\n1\t8\t1\t2\t3\t4\t1\n2\t9\t2\t0\t4\t0\t0\nEND\n",
            "mcarp",
                    "NAME : t\nNODES : 3\nREQ_EDGES : 2\nNOREQ_EDGES : 1\nREQ_ARCS : 0\nNOREQ_ARCS : 0\nCAPACITY : 5\nDUMPING_COST : 0\nLIST_REQ_EDGES :\n(-7,20) serv_cost 2 trav_cost 2 demand 3\n(20,31) serv_cost 3 trave_cost 3 demand 4\nLIST_NOREQ_EDGES :\n(31,-7) cost 4\nDEPOT : -7\n",
            "mcgrp",
                    "Name:\tt\nCapacity:\t5\nDepot Node:\t1\n#Nodes:\t3\n#Edges:\t3\n#Arcs:\t0\n#Required N:\t0\n#Required E:\t2\n#Required A:\t0\nReE.\tFrom N.\nE1\t1\t2\t2\t3\t9\nE2\t2\t3\t3\t4\t9\nEDGE\tFROM N.\nNrE1\t3\t1\t4\n",
            "csv", "from,to,cost,demand,capacity,depot\nSé,b,2,3,5,Sé\nb,c,3,4,,\nc,Sé,4,0,,\n",
            "graphml",
                    GraphWriters.graphMl(RandomInstances.of(
                            3, 5, new long[] {1, 2, 2, 3}, new long[] {2, 3, 3, 4}, new long[] {3, 1, 4, -1}))));

    private static Loaded read(String text, Overrides overrides) throws InputException {
        return InstanceFiles.read("f", text.getBytes(StandardCharsets.UTF_8), overrides);
    }

    private static Overrides supplying(String capacity, String depot) {
        return Overrides.NONE.withVehicles(new BigDecimal(capacity), depot);
    }

    static Set<String> formats() {
        return TRIANGLES.keySet();
    }

    @ParameterizedTest
    @MethodSource("formats")
    void aFileAsPeopleSaveItMeansWhatACleanOneDoes(String format) throws InputException {
        String clean = TRIANGLES.get(format);
        Instance expected = read(clean, Overrides.NONE).instance();
        assertThat(BruteForce.optimum(expected, Fleet.FREE)).isEqualTo(13);
        List<byte[]> variants = new ArrayList<>();
        for (String charset : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE")) {
            variants.add(clean.getBytes(Charset.forName(charset)));
            variants.add(("\ufeff" + clean).getBytes(Charset.forName(charset)));
        }
        variants.add(clean.getBytes(Charset.forName("windows-1252")));
        Stream<String> retyped = Stream.of(
                clean.replace("\n", "\r\n"),
                clean.replace("\n", "\r"),
                "\n\n" + clean.replace("\n", "  \n\n"),
                clean + "\u001a");
        Stream<String> notXml = format.equals("graphml")
                ? Stream.empty()
                : Stream.of(
                        "Streets of our town, 2026\n" + clean,
                        format.equals("csv")
                                ? clean.replace("cost,demand", "Cost,DEMAND")
                                : clean.toLowerCase(Locale.ROOT),
                        clean.replaceFirst("(?m)^(?=CAPAC)", "AUTHOR : unknown\n"));
        Stream.concat(retyped, notXml).forEach(text -> variants.add(text.getBytes(StandardCharsets.UTF_8)));

        for (byte[] variant : variants) {
            assertThat(Samples.meaning(
                            InstanceFiles.read("f", variant, Overrides.NONE).instance()))
                    .as("variant %d", variants.indexOf(variant))
                    .isEqualTo(Samples.meaning(expected));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            carpdata | 3\\n3\\n0 | 3\\n4\\n0 | f, line 2: the file counts 4 edges, but lists 3.
            carpdata | \\n13\\n13 | \\n | f: the file ends before its last four numbers: vehicles, capacity and two bounds.
            bmcv | 3 2 2 3 4 | 3 2 2 9 4 | f, line 6: edge 2–3 is not listed alike from its other end.
            sustech | 3 1 4 0 | 3 1 4 1 | f, line 4: the header counts 2 required edges, but the file lists 3.
            mcarp | NOREQ_ARCS : 0 | NOREQ_ARCS : 2 | f: this is a mixed CARP (MCARP) with one-way arcs, which Deadhead does not model.
            mcgrp | #Edges:\\t3 | #Edges:\\t4 | f, line 5: the header counts 4 edges, but the file lists 3.
            csv | b,c,3,4,, | b,c,3,5,4,,7 | f, line 3: this row has 7 cells under 6 columns; a name or number with a "," in it needs quotes.
            csv | b,c,3, | b,c,"1,300", | f, line 3: the number 1,300 could mean 1300 or 1.300; write it without a thousands separator, and with the file's decimal mark.
            graphml | target="3" | target="9" | f, line 18: this edge ends at a node that the file does not define.
            graphml | <graphml | <!DOCTYPE g [<!ENTITY x SYSTEM "other.txt">]><graphml | f, line 2: a DOCTYPE is not allowed, because it can pull in other files; delete it.
            """)
    void aDamagedFileIsNeverMisreadInSilence(String format, String good, String bad, String message) {
        assertThatThrownBy(() -> read(
                        TRIANGLES.get(format).replace(good.translateEscapes(), bad.translateEscapes()), Overrides.NONE))
                .hasMessage(message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "u;v;length\na;b;1250,5\nb;c;1,125",
                "sep=;\nu;v;length\na;b;1.250,5\nb;c;1,125",
                "u\tv\tlength\na\tb\t1250.5\nb\tc\t1.125",
                "u,v,length\na,b,\"1,250.5\"\nb,c,1.125",
                ",from,to,Length (m)\n0,a,b,1250.5\n,,,\n1,b,c,1.125",
                "a,b,1250.5\nb,c,1.125"
            })
    void csvDialectsGiveTheSameExactNumbers(String text) throws InputException {
        assertThat(read(text, supplying("2000", "a")).instance().edges())
                .containsExactly(new Edge(0, 0, 1, 1_250_500, 1_250_500, true), new Edge(1, 1, 2, 1125, 1125, true));
    }

    @Test
    void onlyWhatIsMissingIsAskedFor() throws InputException {
        String text = "a,b,minutes,bins\nx,y,4,2\n";

        assertThatThrownBy(() -> read(text, supplying("9", null)))
                .isInstanceOf(IncompleteInput.class)
                .hasMessage(
                        "f: the file gives no depot and no column called cost (it could be \"minutes\" or \"bins\");"
                                + " supply them with --depot and --cost-column.");
        assertThat(read(
                                text,
                                supplying("10", "y")
                                        .withReading(
                                                Map.of(Role.COST, "minutes", Role.DEMAND, "bins"), OppositeEdges.AUTO))
                        .instance()
                        .edges())
                .containsExactly(new Edge(0, 0, 1, 4, 2, true));
    }

    @Test
    void coordinatesComeFromColumnsOrFromANodeListBesideTheFile(@TempDir Path folder) throws Exception {
        Path edges = Files.writeString(folder.resolve("edges.csv"), "node1,node2,distance\na,b,1\n");
        Files.writeString(folder.resolve("nodes.csv"), "id,X,Y\nb,500,7\na,300,4\n");
        String columns =
                "START_NODE,END_NODE,SEGMENT_LENGTH,SEGMENT_ID,START_NODE_LONGITUDE,START_NODE_LATITUDE,END_NODE_LONGITUDE,END_NODE_LATITUDE\na,b,1,9,300,4,500,7";

        for (Loaded loaded :
                List.of(InstanceFiles.read(edges, supplying("1", "a")), read(columns, supplying("1", "a")))) {
            assertThat(loaded.instance().vertices())
                    .containsExactly(new Vertex("a", new Point(300, 4)), new Vertex("b", new Point(500, 7)));
        }
    }

    @Test
    void aHeadersClaimAndAHugeFileAreRefusedBeforeAnythingIsAllocated(@TempDir Path folder) throws IOException {
        Path huge = folder.resolve("huge.dat");
        try (RandomAccessFile file = new RandomAccessFile(huge.toFile(), "rw")) {
            file.setLength((64L << 20) + 1);
        }

        assertThatThrownBy(() -> InstanceFiles.read(huge, Overrides.NONE))
                .hasMessageEndingWith("larger than the limit of 64 MB.");
        assertThatThrownBy(() -> read("5\n99999999999\n0 1 1 1\n", Overrides.NONE))
                .hasMessage("f, line 2: the number of edges is 99999999999, more than the limit of 200000.");
    }

    @Property(seed = "9")
    void writingThenReadingGivesTheSameInstance(
            @ForAll @LongRange(max = 1_000_000) long seed, @ForAll @IntRange(max = 2) int format) throws Exception {
        Instance instance = Samples.awkward(seed);
        Path file = Samples.temporary(InstanceFiles.WRITABLE.get(format));

        List<String> losses = InstanceFiles.write(instance, file);
        Instance again = InstanceFiles.read(file, Overrides.NONE).instance();

        assertThat(Samples.meaning(again)).isEqualTo(Samples.meaning(instance));
        if (losses.isEmpty()) {
            assertThat(again.vertices()).containsExactlyInAnyOrderElementsOf(instance.vertices());
            assertThat(again.edges())
                    .extracting(edge -> again.ends(edge.id()))
                    .isEqualTo(instance.edges().stream()
                            .map(edge -> instance.ends(edge.id()))
                            .toList());
        }
    }

    @ParameterizedTest
    @MethodSource("formats")
    void aMutatedFileGivesAnInstanceOrOneSentence(String format) {
        Random random = new Random(format.hashCode());
        int refused = 0;
        for (int trial = 0; trial < 1500; trial++) {
            byte[] bytes = Samples.mutated(TRIANGLES.get(format).getBytes(StandardCharsets.UTF_8), random);
            try {
                assertThat(InstanceFiles.read("f", bytes, Overrides.NONE)
                                .instance()
                                .unservable())
                        .isEmpty();
            } catch (InputException e) {
                refused++;
                assertThat(e.getMessage())
                        .startsWith("f")
                        .endsWith(".")
                        .hasLineCount(1)
                        .doesNotContain("Exception", "null");
            }
        }
        assertThat(refused).isBetween(300, 1490);
    }

    @Test
    void aFailedWriteLeavesTheOldFileAndNoOther(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("kept.dat"), "old");

        assertThatThrownBy(() -> AtomicFiles.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("no space left");
                }))
                .hasMessage(file + ": no space left.");

        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactly("kept.dat");
    }
}
