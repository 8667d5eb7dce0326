package credence.ui.help;

import credence.ui.control.Ui;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import javafx.animation.PauseTransition;
import javafx.scene.Scene;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.text.Font;
import javafx.scene.text.Text;
import javafx.stage.Stage;
import javafx.stage.Window;
import javafx.util.Duration;
import org.commonmark.node.Node;
import org.jspecify.annotations.Nullable;

/** The manual in a window of its own, so that it can be read beside the work. Internal. */
public final class ManualWindow {
    private final Stage stage = new Stage();
    private final Manual manual = Manual.load();
    private final List<Passage> passages = Passage.all(manual);
    private final ManualView view;
    private final Deque<Bookmark> history = new ArrayDeque<>();
    private Query query = Query.NONE;
    private boolean entered;
    private @Nullable ManualPage current;

    private record Bookmark(ManualPage page, double scroll) {}

    private ManualWindow(Stage owner) {
        Font.loadFont(ManualWindow.class.getResourceAsStream("/com/formdev/flatlaf/fonts/inter/Inter-Italic.otf"), 13);
        view = new ManualView(passage -> passage.excerpt(query));
        view.pages.getItems().setAll(manual.pages());
        view.pages.getSelectionModel().selectedItemProperty().addListener((property, old, page) -> {
            if (page != null && !page.equals(current)) {
                remember();
                draw(page);
            }
        });
        view.found.getSelectionModel().selectedItemProperty().addListener((property, old, passage) -> {
            if (passage != null) {
                showFound(passage);
            }
        });
        view.search.textProperty().subscribe(this::search);
        view.search.setOnAction(event -> enter());
        view.back.setOnAction(event -> back());
        stage.addEventFilter(KeyEvent.KEY_PRESSED, this::shortcut);
        stage.initOwner(owner);
        stage.setTitle("Manual – Credence");
        stage.getIcons().addAll(owner.getIcons());
        stage.setScene(new Scene(view.root));
        stage.getScene().focusOwnerProperty().addListener((property, old, focused) -> {
            if (focused instanceof Text link) {
                view.reveal(link);
            }
        });
        place(owner);
        stage.setUserData(this);
    }

    /** Opens the manual at its contents, or raises it where the reader left it. */
    public static void show(Stage owner) {
        open(owner);
    }

    public static void showGlossary(Stage owner) {
        open(owner).follow(Address.GLOSSARY);
    }

    private static ManualWindow open(Stage owner) {
        for (Window open : Window.getWindows()) {
            if (open.getUserData() instanceof ManualWindow window) {
                window.stage.toFront();
                window.stage.requestFocus();
                return window;
            }
        }
        ManualWindow window = new ManualWindow(owner);
        window.stage.show();
        window.follow(Address.CONTENTS);
        window.view.pages.requestFocus();
        return window;
    }

    /** On a busy machine GTK can open a window at its least size, so that is lowered only once the window is up. */
    private void place(Stage owner) {
        stage.setWidth(Math.min(1120, owner.getWidth() - 40));
        stage.setHeight(Math.min(860, owner.getHeight() - 40));
        stage.setX(owner.getX() + (owner.getWidth() - stage.getWidth()) / 2);
        stage.setY(owner.getY() + (owner.getHeight() - stage.getHeight()) / 2);
        stage.setMinWidth(stage.getWidth());
        stage.setMinHeight(stage.getHeight());
        PauseTransition later = new PauseTransition(Duration.seconds(2));
        later.setOnFinished(event -> {
            stage.setMinWidth(720);
            stage.setMinHeight(420);
        });
        stage.setOnShown(event -> later.play());
    }

    private void follow(Address address) {
        manual.page(address.file()).ifPresent(page -> {
            remember();
            PageView drawn = draw(page);
            Optional.<Node>ofNullable(page.headings().get(address.anchor()))
                    .flatMap(drawn::place)
                    .ifPresent(view::scrollTo);
            view.reader.requestFocus();
        });
    }

    private void search(String typed) {
        boolean starts = query.isEmpty();
        query = new Query(typed);
        entered = false;
        view.found.setVisible(!query.isEmpty());
        view.found.getSelectionModel().clearSelection();
        view.found.getItems().setAll(Passage.search(passages, query));
        if (query.isEmpty()) {
            bookmark().ifPresent(this::returnTo);
            return;
        }
        if (starts) {
            remember();
        }
        view.found.scrollTo(0);
        view.found.getSelectionModel().selectFirst();
    }

    /** The first Enter after typing stays on the best hit, and each further one goes to the next. */
    private void enter() {
        if (entered) {
            view.found.getSelectionModel().selectNext();
        }
        entered = true;
    }

    private void showFound(Passage passage) {
        draw(passage.page()).place(passage.block()).ifPresent(part -> view.reveal(Ui.styled(part, "found")));
    }

    private PageView draw(ManualPage page) {
        current = page;
        PageView drawn = new PageView(page, new InlineText(page.file(), query, this::follow));
        view.show(drawn);
        view.pages.getSelectionModel().select(page);
        view.back.setDisable(history.isEmpty());
        return drawn;
    }

    private Optional<Bookmark> bookmark() {
        return Optional.ofNullable(current).map(page -> new Bookmark(page, view.reader.getVvalue()));
    }

    private void remember() {
        bookmark().ifPresent(history::push);
    }

    private void back() {
        Optional.ofNullable(history.poll()).ifPresent(this::returnTo);
    }

    private void returnTo(Bookmark bookmark) {
        draw(bookmark.page());
        view.reader.setVvalue(bookmark.scroll());
    }

    private void shortcut(KeyEvent key) {
        KeyCode code = key.getCode();
        if (code == KeyCode.ESCAPE && view.search.getText().isEmpty()) {
            stage.hide();
        } else if (code == KeyCode.ESCAPE) {
            view.search.clear();
        } else if (code == KeyCode.F && key.isShortcutDown()) {
            view.search.requestFocus();
            view.search.selectAll();
        } else if (code == KeyCode.LEFT && key.isAltDown()) {
            back();
        } else if (code == KeyCode.PAGE_DOWN || code == KeyCode.PAGE_UP) {
            view.turn(code == KeyCode.PAGE_DOWN ? 1 : -1);
        } else if (code == KeyCode.DOWN && view.search.isFocused()) {
            (query.isEmpty() ? view.pages : view.found).requestFocus();
        } else {
            return;
        }
        key.consume();
    }
}
