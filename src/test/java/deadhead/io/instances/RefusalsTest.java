package deadhead.io.instances;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import deadhead.io.loading.Overrides;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RefusalsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ,A,B,C / A,0,4,5 / B,4,0,3 / C,5,3,0 | f, line 1: this is a distance or adjacency matrix
            Distances / from;1;2;3 / 1;;; / 2;4;; / 3;5;3; | f, line 2: this is a distance or adjacency matrix
            A,B,C / 0,4,5 / 4,0,3 / 5,3,0 | f, line 1: this is a distance or adjacency matrix
            0 4 5 / 4 0 3 / 5 3 0 | f, line 1: this is a distance or adjacency matrix
            4 / 0 4 5 1 / 4 0 3 2 / 5 3 0 7 / 1 2 8 0 | f, line 1: this is a distance or adjacency matrix
            <NUMBER OF ZONES> 2 / <END OF METADATA> / ~ init_node term_node ; / 1 2 ; | f, line 1: this is a TNTP file
            Name: t / #Nodes: 2 / #Required-N: 0 / #Nb-Turns: 2 / INDEX QTY / 1 0 | f, line 4: this is a mixed general routing problem (MCGRP) with turn penalties
            NumberVehicleTypes:\\t1 / VehicleType:\\t1 / NumberVehicles\\t2 | f, line 1: this is a list of vehicles (.veh)
            %%MatrixMarket matrix coordinate real general / 2 2 1 / 1 2 5 | f, line 1: this is a Matrix Market file
            *Vertices 2 / *Edges / 1 2 5 | f, line 1: this is a Pajek file
            c roads / p sp 2 1 / a 1 2 5 | f, line 2: this is a DIMACS graph
            graph [ / node [ / id 1 | f, line 1: this is a GML or DOT file
            Id,Label / 1,Yard / 2,Mill | f: no two columns hold the ends
            Dear all, / here are the streets that we spoke of. / See you soon | f: this is in none of the formats
            1 2 / 2 3 4 / 3 1 5 / 3 4 5 / 4 1 5 | f, line 1: this row has 2 cells, but those below it have 3
            Old Mill Quay 4 / Quay Yard 5 / Yard Dock 6 | f, line 1: this row has 4 cells, but those below it have 3
            1 2 4 / 2 3 / 3 1 5 | f, line 2: this row has only 2 of the 3 cells
            from,to,Shape_Length / a,b,4 m / b,c,5 m | f, line 2: the cost must be a number, not "4 m"
            from,to,cost,is_required / a,b,4,maybe | f, line 2: "is_required" must be yes or no
            """)
    void aRefusalNamesTheCauseAndTheLine(String text, String message) {
        assertThatThrownBy(() -> Tables.read(text, Overrides.NONE)).hasMessageStartingWith(message);
    }

    @ParameterizedTest
    @CsvSource({
        "xl/workbook.xml, Excel workbook (.xlsx)",
        "mimetypeapplication/vnd.oasis.opendocument.spreadsheet, spreadsheet workbook (.ods)",
        "streets.csv, zip archive"
    })
    void aWorkbookIsKnownByItsParts(String part, String message) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry(part));
        }

        assertThatThrownBy(() -> InstanceFiles.read("f", bytes.toByteArray(), Overrides.NONE))
                .hasMessageContainingAll(message, "CSV");
    }

    @Test
    void anOlderWorkbookIsKnownByItsFirstBytes() {
        byte[] bytes = Arrays.copyOf(HexFormat.of().parseHex("d0cf11e0a1b11ae1"), 512);

        assertThatThrownBy(() -> InstanceFiles.read("f", bytes, Overrides.NONE))
                .hasMessageContainingAll("Excel workbook (.xls)", "CSV");
    }
}
