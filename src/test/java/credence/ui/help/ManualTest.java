package credence.ui.help;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.SoftAssertions.assertSoftly;

import credence.scenario.Input;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ManualTest {
    private static final Path DOCS = Path.of("docs");
    private static final Manual MANUAL = Manual.load();

    @Test
    void everyPageOfTheDocsIsBundledAndCanBeReached() throws IOException {
        try (Stream<Path> files = Files.list(DOCS)) {
            assertThat(MANUAL.pages())
                    .extracting(ManualPage::file)
                    .as("list a new page in docs/README.md")
                    .containsExactlyInAnyOrderElementsOf(
                            files.map(file -> file.getFileName().toString())
                                    .filter(name -> name.endsWith(".md"))
                                    .toList());
        }
    }

    @Test
    void everyLinkAndImageLeadsSomewhere() throws IOException {
        ManualPage readme = new ManualPage("../README.md", Markdown.parse(Files.readString(Path.of("README.md"))));

        assertSoftly(softly -> {
            for (ManualPage page : MANUAL.pages()) {
                softly.assertThat(broken(page)).as(page.file()).isEmpty();
                softly.assertThat(Markdown.all(page.document(), Image.class).map(Image::getDestination))
                        .as(page.file())
                        .allMatch(image -> Manual.resource(image).isPresent());
                softly.assertThat(Markdown.all(page.document(), HtmlBlock.class))
                        .as("the window draws no HTML, but " + page.file() + " has some")
                        .isEmpty();
            }
            softly.assertThat(broken(readme)).as("the README").isEmpty();
        });
    }

    @Test
    void aMissingPageHeadingOrImageCountsAsBroken() {
        ManualPage page = new ManualPage(
                "tour.md",
                Markdown.parse(
                        "[a](glossary.md) [b](gone.md) [c](method.md#allocation) [d](method.md#gone) [e](#gone) ![f](images/gone.png)"));

        assertThat(broken(page)).containsExactly("gone.md", "method.md#gone", "#gone", "images/gone.png");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "MR-DRO",
                "DRO",
                "K",
                "N",
                "trust",
                "Belief",
                "radius",
                "order",
                "order 2",
                "reach",
                "83% point",
                "Newey–West",
                "margin",
                "service level",
                "shadow price",
                "held back",
                "replay",
                "within chance"
            })
    void searchingForATermFindsItsDefinitionFirst(String term) {
        Passage first = search(term).get(0);

        assertThat(first.page().file()).isEqualTo("glossary.md");
        assertThat(first.subject()).containsIgnoringCase(term);
    }

    @Test
    void everyNameInTheGlossaryFindsAnEntryOfThatNameFirst() {
        List<Passage> all = Passage.all(MANUAL);
        assertThat(all.stream()
                        .filter(passage ->
                                passage.page().file().equals("glossary.md") && passage.block() instanceof TableRow)
                        .flatMap(entry -> Stream.of(entry.subject().split(", ", -1))))
                .isNotEmpty()
                .allSatisfy(name -> {
                    Passage first = Passage.search(all, new Query(name)).get(0);
                    assertThat(first.page().file()).as(name).isEqualTo("glossary.md");
                    assertThat(first.subject().split(", ", -1)).anyMatch(name::equalsIgnoreCase);
                });
        assertThat(List.of("newey-west", "newey west"))
                .allMatch(typed -> search(typed).get(0).subject().equals("Newey–West"));
    }

    @Test
    void theGlossaryHasEverySymbolThatTheScenarioPanelShows() {
        List<String> terms = Passage.all(MANUAL).stream()
                .filter(passage -> passage.page().file().equals("glossary.md"))
                .map(Passage::subject)
                .toList();

        assertThat(terms)
                .containsAll(Stream.of(Input.values())
                        .map(Input::symbol)
                        .filter(symbol -> !symbol.isEmpty())
                        .toList());
    }

    @Test
    void aSearchNeedsEveryWordAndTakesAnyCharacterLiterally() {
        assertThat(search("PRICE  shad"))
                .isNotEmpty()
                .allSatisfy(found ->
                        assertThat(found.text()).containsIgnoringCase("shadow").containsIgnoringCase("price"));
        assertThat(search("--budget")).isNotEmpty();
        assertThat(search("paper’s")).isNotEmpty().hasSameSizeAs(search("paper's"));
        assertThat(Stream.of("", " ", "shadow zzz", "[(\\E", ".*").flatMap(typed -> search(typed).stream()))
                .isEmpty();
    }

    private static List<Passage> search(String typed) {
        return Passage.search(Passage.all(MANUAL), new Query(typed));
    }

    /** Addresses on the web are not tried, since tests need no network. */
    private static List<String> broken(ManualPage page) {
        return Stream.concat(
                        Markdown.all(page.document(), Link.class).map(Link::getDestination),
                        Markdown.all(page.document(), Image.class).map(Image::getDestination))
                .filter(destination -> !destination.startsWith("https://") && !exists(page, destination))
                .toList();
    }

    private static boolean exists(ManualPage from, String destination) {
        String[] parts = destination.split("#", 2);
        Path own = DOCS.resolve(from.file());
        Path file = parts[0].isEmpty() ? own : own.resolveSibling(parts[0]);
        try {
            return parts.length == 1
                    ? Files.exists(file)
                    : new ManualPage(parts[0], Markdown.parse(Files.readString(file)))
                            .headings()
                            .containsKey(parts[1]);
        } catch (IOException missing) {
            return false;
        }
    }
}
