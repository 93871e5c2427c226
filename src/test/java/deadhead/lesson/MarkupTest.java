package deadhead.lesson;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MarkupTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            **bold** and *slanted*                  | <b>bold</b> and <i>slanted</i>
            \\textbf{bold} and \\emph{slanted}      | <b>bold</b> and <i>slanted</i>
            a_{re} and z_e, not my_file             | a<sub><i>re</i></sub> and z<sub><i>e</i></sub>, not my_file
            $\\sum_{r \\in R} \\lambda_r$           | Σ<sub><i>r</i></sub><sub>∈</sub><sub><i>R</i></sub>λ<sub><i>r</i></sub>
            \\(\\lceil \\frac{d(S)}{Q} \\rceil\\)   | ⌈<i>d</i>(<i>S</i>)/<i>Q</i>⌉
            $\\frac{a+1}{2}$                        | (<i>a</i> + 1)/2
            $z\\ge-1$ and $\\mathbb{Z}^n$           | <i>z</i> ≥ −1 and ℤ<sup><i>n</i></sup>
            It costs $5 and $6, and Z* is under Z*. | It costs $5 and $6, and Z* is under Z*.
            <script>x</script> & \\$ \\*            | &lt;script&gt;x&lt;/script&gt; &amp; $ *
            """)
    void isSetAsALecturerMeansIt(String source, String html) {
        assertThat(Markup.of(source).html().replace('\u00a0', ' ')).isEqualTo(html);
    }

    @Test
    void plainTextUsesUnicodesSmallLettersWhereThereAreSome() {
        assertThat(Markup.of("$a_{re} x^2 y_{bd} Z^*$").plain()).isEqualTo("aᵣₑx²y_(bd)Z*");
    }

    @Test
    void aCommandOutsideTheSubsetStaysAsTypedAndIsNamed() {
        Markup markup = Markup.of("$\\begin x$");

        assertThat(markup.plain()).isEqualTo("\\beginx");
        assertThat(markup.unknownCommands()).containsExactly("\\begin");
    }

    @Test
    void noHalfTypedTextFails() {
        String[] pieces = {
            "$",
            "$$",
            "*",
            "**",
            "_",
            "^",
            "{",
            "}",
            "\\",
            "\\frac",
            "\\bar",
            "\\text",
            "\\(",
            "\\)",
            "a",
            " ",
            "\\mathbb"
        };
        Random random = new Random(1);
        for (int i = 0; i < 5000; i++) {
            String source =
                    random.ints(12, 0, pieces.length).mapToObj(at -> pieces[at]).collect(Collectors.joining());

            assertThat(Markup.of("x " + source + " y").plain()).as(source).startsWith("x");
        }
        assertThat(Markup.of("$" + "{".repeat(5000) + "a$").plain()).endsWith("a");
    }
}
