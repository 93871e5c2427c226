package deadhead.io.page;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import deadhead.explain.CutWords;
import deadhead.explain.Glossary;
import deadhead.explain.Narrator;
import deadhead.explain.Notation;
import deadhead.explain.Pseudocode;
import deadhead.figure.map.Layer;
import deadhead.figure.map.MapScene;
import deadhead.figure.map.MapScenes;
import deadhead.trace.Event.CutsAdded;
import deadhead.trace.StepSize;
import deadhead.trace.relaxation.Cut;
import deadhead.trace.state.NodeState;
import deadhead.trace.state.Run;
import deadhead.trace.state.SearchState;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("tools")
class PageInBrowserTest {
    private static final int DESKTOP = 1280;
    private static final int PHONE = 360;
    private static final Run RUN = Pages.FIRST;
    private static final int LAST = RUN.events().size();

    @TempDir
    static Path folder;

    private static Browser browser;
    private static Path first;

    @BeforeAll
    static void start() throws IOException {
        first = write("first.html", RUN, Long.MAX_VALUE);
        browser = new Browser(folder.resolve("profile"));
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
    }

    @AfterEach
    void thePageRaisedNoErrorAndAskedForNothing() {
        assertThat(browser.complaints()).isEmpty();
    }

    @Test
    void keysButtonsAndTheSliderStep() {
        List<Integer> byNode = IntStream.rangeClosed(1, LAST)
                .filter(position -> StepSize.NODE.stopsAt(RUN.events().get(position - 1)))
                .boxed()
                .toList();
        browser.open(first, "", DESKTOP);
        assertShows(0);
        browser.click("#next");
        assertShows(byNode.get(0));
        browser.type("body", Browser.RIGHT.repeat(5));
        assertShows(byNode.get(5));
        browser.click("#back");
        assertShows(byNode.get(4));
        browser.click("#size option[value='ITERATION']");
        browser.type("body", Browser.LEFT);
        assertShows(byNode.get(4) - 1);
        browser.type("body", Browser.END + Browser.RIGHT);
        assertShows(LAST);
        browser.type("body", Browser.HOME);
        assertShows(0);
        browser.click("#slider");
        int slid = browser.run("return Number(slider.value)").asInt();
        assertThat(slid).isBetween(LAST / 2 - 2, LAST / 2 + 2);
        assertShows(slid);
    }

    @ParameterizedTest
    @ValueSource(strings = {"#step=30", "#step=30&size=node", "#step=30&size=nonsense"})
    void eitherBackUndoesAStep(String link) {
        browser.open(first, link, DESKTOP);
        browser.click("#next");
        browser.press("back");
        assertShows(30);

        browser.click("#next");
        browser.click("#back");
        assertShows(30);
    }

    @Test
    void historyReloadAndLinksKeepTheStepAndItsSize() {
        browser.open(first, "#step=49", DESKTOP);
        assertShows(49, StepSize.NODE);
        browser.click("#size option[value='ITERATION']");
        browser.type("body", Browser.RIGHT.repeat(2));
        browser.click("#size option[value='PHASE']");
        String link = browser.run("return link.hash").asText();

        browser.press("refresh");
        assertShows(51, StepSize.PHASE);
        browser.press("back");
        assertShows(50, StepSize.ITERATION);
        browser.press("back");
        assertShows(49, StepSize.ITERATION);
        browser.click("#slider");
        browser.press("back");
        assertShows(49, StepSize.ITERATION);
        browser.open(first, link, DESKTOP);
        assertShows(51, StepSize.PHASE);
    }

    @Test
    void aLinkShowsACutOnlyOnceItIsAdded() {
        Cut cut = RUN.end().node(4).relaxation().cuts().get(0).cut();
        int added = IntStream.rangeClosed(1, LAST)
                .filter(position -> RUN.events().get(position - 1) instanceof CutsAdded round
                        && round.cuts().contains(cut))
                .findFirst()
                .orElseThrow();

        browser.open(first, "#step=" + (added - 1) + "&cut=" + cut.id(), DESKTOP);
        assertShows(added - 1);
        assertThat(browser.text("#skipped")).contains("no cut " + cut.id());

        browser.open(first, "#step=" + added + "&node=0&cut=" + cut.id(), DESKTOP);
        assertThat(browser.text("#story h3")).isEqualToIgnoringCase(CutWords.name(cut));
    }

    @ParameterizedTest
    @ValueSource(ints = {DESKTOP, PHONE})
    void aClickedNodeShowsItsZAndItsCutsAndHasALink(int width) {
        NodeState node = RUN.end().node(4);
        Notation say = new Notation(RUN.instance());
        int edge = node.relaxation().z().fractional().get(0);
        Cut cut = node.relaxation().cuts().get(0).cut();
        String drawn = width == PHONE ? ".narrow" : ".wide";
        browser.open(first, "#step=" + LAST, width);

        browser.click("#tree " + drawn + " [data-node='4']");

        assertThat(browser.text("#map"))
                .contains(
                        Notation.moment(node),
                        Notation.number(node.relaxation().z().get(edge)));
        assertThat(browser.text("#z")).contains(say.edge(edge));
        browser.click("[data-cut='" + cut.id() + "']");
        assertThat(browser.text("#map")).contains(CutWords.name(cut));
        String link = browser.run("return link.hash").asText();
        String seen = browser.text("main");
        assertThat(link).isEqualTo("#step=" + LAST + "&size=node&node=4&cut=" + cut.id());
        assertThat(browser.run("return location.hash").asText()).isEqualTo(link);
        browser.open(first, link, width);
        assertThat(browser.text("main")).isEqualTo(seen);
        browser.type("body", Browser.ESCAPE);
        assertShows(LAST);
        browser.type("#tree " + drawn + " [data-node='0']", Browser.ENTER);
        assertThat(browser.text("#tables h2"))
                .isEqualTo(Notation.moment(RUN.end().node(0)));
    }

    @ParameterizedTest
    @ValueSource(ints = {DESKTOP, 1000, 768, 412, PHONE})
    void everyStepFitsTheScreenWithItsFiguresNearFullSize(int width) {
        browser.open(first, "", width);

        JsonNode faults = browser.run("""
                return steps.filter((step, index) => {
                  show(index);
                  const seen = [...document.querySelectorAll("svg[role]")].filter((svg) => svg.clientWidth > 0);
                  return document.documentElement.scrollWidth > innerWidth || seen.length !== 2
                    || link.getBoundingClientRect().right > innerWidth - 4 || bounds.clientHeight > 50
                    || seen.some((svg) => svg.clientWidth < 0.75 * svg.viewBox.baseVal.width);
                }).map((step) => step.position)""");

        assertThat(faults).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {DESKTOP, 390, PHONE})
    void noStepCutsACaptionOrATable(int width) {
        browser.open(first, "", width);

        JsonNode seen = browser.run("""
                return steps.map((step, index) => {
                  show(index);
                  const cut = [...document.querySelectorAll("#captions p, .table .scroll, td")]
                    .filter((box) => box.scrollWidth > box.clientWidth || box.getBoundingClientRect().right > innerWidth);
                  return { captions: captions.textContent, cut: cut.map((box) => box.textContent) };
                })""");

        for (int position = 0; position <= LAST; position++) {
            SearchState state = Pages.at(RUN, position);
            NodeState node =
                    state.bestAsNode().filter(best -> state.isAboutBestRoutes()).orElse(state.current());
            MapScene scene = MapScenes.of(state, node, null, Layer.usual());
            String captions = seen.get(position).get("captions").asText();
            assertThat(captions).contains(scene.caption());
            scene.captioned().forEach(shade -> assertThat(captions).contains(shade.caption()));
            assertThat(seen.get(position).get("cut")).as("step " + position).isEmpty();
        }
    }

    @Test
    void aPhoneLosesNoFramedLabelOfTheMapAndNoLabelOfTheTree() {
        browser.open(first, "", 390);

        JsonNode lost = browser.run("""
                const texts = (selector) => [...document.querySelectorAll(selector)].map((text) => text.textContent);
                return steps.flatMap((step, index) => {
                  show(index);
                  const kept = texts("#map .narrow [font-weight]");
                  const listed = texts("#map .narrow .note").join();
                  return texts("#map .wide polygon + [font-weight]")
                    .filter((label) => !kept.includes(label) && !listed.includes(label))
                    .concat(texts("#tree .wide text").slice(texts("#tree .narrow text").length))
                    .map((label) => `${step.position}: ${label}`);
                })""");

        assertThat(lost).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {768, 390})
    void theCurrentNodeStaysInSightAboveTheWords(int width) {
        browser.open(first, "", width);

        JsonNode hidden = browser.run("""
                return steps.filter((step, index) => {
                  story.scrollIntoView();
                  show(index);
                  return ![...tree.querySelectorAll(`[data-node="${step.node}"]`)].some((node) => {
                    const box = node.getBoundingClientRect();
                    return document.elementFromPoint(box.x + box.width / 2, box.y + box.height / 2) === node;
                  }) || story.getBoundingClientRect().top < tree.getBoundingClientRect().bottom;
                }).map((step) => step.position)""");

        assertThat(hidden).isEmpty();
    }

    @Test
    void aTermOpensItsDefinition() {
        browser.open(first, "", PHONE);
        Glossary.Term term = Glossary.link(browser.text("#story a.term")).get(1).term();

        browser.click("#story a.term");

        assertThat(browser.text("dialog[open]")).contains(term.name(), term.definition());
        browser.click("#close");
        assertShows(0);
    }

    @Test
    void aPageWithChosenStepsSaysWhatIsMissing() throws IOException {
        browser.open(write("ends.html", RUN, 0), "#step=5&node=99&cut=constructor", DESKTOP);

        assertShows(0);
        assertThat(browser.text("#skipped")).contains("no step 5");
        browser.click("#next");
        assertShows(LAST);
        assertThat(browser.text("#skipped")).contains("leaves out " + (LAST - 1) + " steps");
        browser.click("#warning");
        assertThat(browser.text("#lacks")).contains("1 of the run's " + LAST + " steps");
    }

    @Test
    void thePolicyRefusesRequestsAndOtherScripts() throws IOException {
        Files.writeString(folder.resolve("other.svg"), "<svg xmlns='http://www.w3.org/2000/svg'/>");
        browser.open(first, "", DESKTOP);
        assertThat(browser.run("return performance.getEntriesByType('resource')"))
                .isEmpty();

        JsonNode refused = browser.run("""
                const refused = new Set();
                return new Promise((done) => {
                  document.addEventListener("securitypolicyviolation", (event) => {
                    if (refused.add(event.effectiveDirective).size === 3) done([...refused]);
                  });
                  fetch("other.svg").catch(() => {});
                  new Image().src = "other.svg";
                  document.body.append(Object.assign(document.createElement("script"), { text: "void 0" }));
                })""");

        assertThat(refused).map(JsonNode::asText).containsOnly("connect-src", "img-src", "script-src-elem");
        assertThat(browser.complaints()).isNotEmpty();
    }

    @Test
    void namesStayText() throws IOException {
        Run run = Pages.hostile();
        browser.open(write("hostile.html", run, Long.MAX_VALUE), "", PHONE);

        JsonNode faults = browser.run("""
                return steps.filter((step, index) => {
                  show(index);
                  return document.querySelector("img, i, [onload]") || document.scripts.length !== 2
                    || document.documentElement.scrollWidth > innerWidth;
                }).map((step) => step.position)""");

        assertThat(faults).isEmpty();
        assertThat(browser.text("h1")).isEqualTo(run.instance().name());
        assertThat(browser.run("return document.title").asText())
                .startsWith(run.instance().name());
        assertThat(browser.text("#tables")).contains(Pages.HOSTILE);
    }

    private static Path write(String name, Run run, long mostBytes) throws IOException {
        return Files.writeString(folder.resolve(name), Pages.html(run, mostBytes));
    }

    private static void assertShows(int position, StepSize size) {
        assertShows(position);
        assertThat(browser.run("return size.value").asText()).isEqualTo(size.name());
    }

    private static void assertShows(int position) {
        SearchState state = Pages.at(RUN, position);
        Notation say = new Notation(state.instance());
        assertThat(browser.text("#link")).isEqualTo("Step " + position + " of " + LAST);
        assertThat(browser.text("#story h3"))
                .isEqualTo(new Narrator(state).now().title());
        assertThat(browser.text("#lower")).isEqualTo(say.cost(state.bounds().lower()));
        state.queue()
                .forEach(node -> assertThat(browser.text("#queue"))
                        .contains("node " + node.id() + ": " + say.cost(node.bound())));
        state.last()
                .ifPresent(event -> assertThat(browser.text("#pseudocode [aria-current]"))
                        .startsWith(Pseudocode.of(event).text()));
    }
}
