package credence.ui.help;

import static org.assertj.core.api.Assertions.assertThat;

import credence.ui.WindowTest;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import javafx.stage.Window;
import org.junit.jupiter.api.Test;

class ManualWindowTest extends WindowTest {
    @Test
    void aReaderFollowsALinkGoesBackSearchesAndCloses() {
        push(KeyCode.F1);
        awaitTitle("Contents");

        Node link = fx(() -> lookup(".link")
                .<Text>match(text -> text.getText().equals("A five-minute tour"))
                .query());
        interact(link::requestFocus);
        push(KeyCode.ENTER);
        awaitTitle("A five-minute tour");
        assertThat(fx(() -> lookup(".manual-page ImageView").<ImageView>queryAll()))
                .isNotEmpty()
                .allMatch(picture -> picture.getImage().getWidth() > 0);
        push(KeyCode.ALT, KeyCode.LEFT);
        awaitTitle("Contents");

        push(KeyCode.SHORTCUT, KeyCode.F);
        targetWindow(fx(() -> lookup("#manual-search").<Node>query())).write("within chance", 0);
        awaitTitle("Glossary");
        push(KeyCode.ENTER);
        assertThat(words(".found")).startsWith("Within chance");
        assertThat(fx(() -> {
                    Node found = lookup(".found").query();
                    Node reader = lookup("#manual-reader").query();
                    return reader.localToScene(reader.getLayoutBounds())
                            .contains(found.localToScene(found.getLayoutBounds()));
                }))
                .as("what was found is in sight")
                .isTrue();

        push(KeyCode.ESCAPE).push(KeyCode.ESCAPE);
        assertThat(fx(Window::getWindows)).noneMatch(window -> window.getUserData() instanceof ManualWindow);
    }

    @Test
    void everyPageIsDrawnWithinTheWindowsWidth() {
        push(KeyCode.SHIFT, KeyCode.F1);
        awaitTitle("Glossary");
        ListView<ManualPage> pages = fx(() -> lookup("#manual-pages").queryListView());
        ScrollPane reader = fx(() -> lookup("#manual-reader").query());

        for (ManualPage page : pages.getItems()) {
            interact(() -> pages.getSelectionModel().select(page));
            awaitTitle(page.title());
            assertThat(fx(() -> reader.getContent().getLayoutBounds().getWidth()))
                    .as(page.file())
                    .isLessThanOrEqualTo(reader.getWidth());
        }
    }

    private void awaitTitle(String title) {
        await(
                title,
                () -> lookup(".level1 .words").<Text>queryAll().stream()
                        .anyMatch(text -> text.getText().equals(title)));
    }

    private String words(String query) {
        return fx(() -> lookup(query).query().lookupAll(".words").stream()
                .map(node -> ((Text) node).getText())
                .collect(Collectors.joining()));
    }
}
