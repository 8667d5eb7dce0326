package credence.ui.records;

import atlantafx.base.theme.Styles;
import credence.ui.control.Ui;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The import dialog's controls: what to read above, the table or hub in the middle, and what came of it below. */
final class ImportView {
    final Button table = Ui.named(Ui.button("Choose a table…", Feather.FILE_TEXT, () -> {}), "import-table");
    final Button hub = Ui.named(Ui.button("Choose a hub…", Feather.FOLDER, () -> {}), "import-hub");
    final Button again = Ui.named(
            Ui.iconButton(Feather.REFRESH_CW, "Read it again, after you have corrected it", () -> {}), "import-again");
    final MenuButton template = Ui.named(Ui.styled(new MenuButton("Save a template"), Styles.FLAT), "import-template");
    final CheckBox keep = Ui.named(new CheckBox(), "import-keep");
    final ReadResultCard result = new ReadResultCard();
    final VBox root;

    private final Label name = Ui.named(Ui.styled(new Label(), "heading"), "import-name");
    private final StackPane middle = Ui.growing(new StackPane(LayoutGuide.view()));

    ImportView() {
        Ui.explained(table, "A CSV, TSV or XLSX file of forecasts and outcomes.");
        Ui.explained(hub, "A folder in the hubverse layout, which holds model-output and target-data.");
        Ui.explained(template, "An empty table with this scenario’s regions and sources, to fill in and import.");
        Ui.explained(
                keep,
                "Ticked, the records replace this scenario’s events, and regions and sources match by name. Unticked, they open as a new scenario with the standard settings.");
        template.setMinWidth(MenuButton.USE_PREF_SIZE);
        keep.setMnemonicParsing(false);
        Stream.of(again, result.view(), keep).forEach(node -> Ui.reveal(node, false));
        root = Ui.styled(
                new VBox(Ui.GAP, Ui.row(table, hub, name, again, Ui.spring(), template), middle, result.view(), keep),
                "import");
        root.getStylesheets()
                .add(Objects.requireNonNull(ImportView.class.getResource("records.css"))
                        .toExternalForm());
        root.setPrefSize(980, 540);
    }

    void show(Origin origin) {
        name.setText(String.valueOf(origin.path().getFileName()));
        Ui.explained(name, origin.path().toString());
        middle.getChildren().setAll(origin.view());
        Ui.reveal(again, true);
        Ui.reveal(result.view(), true);
    }
}
