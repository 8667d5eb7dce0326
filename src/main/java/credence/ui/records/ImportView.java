package credence.ui.records;

import atlantafx.base.theme.Styles;
import credence.scenario.Scenario;
import credence.scenario.Words;
import credence.ui.control.Ui;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.RadioButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The import dialog's controls: what to read above, the table or hub in the middle, and what came of it below. */
final class ImportView {
    final Button table = Ui.named(Ui.button("Choose a table…", Feather.FILE_TEXT, () -> {}), "import-table");
    final Button hub = Ui.named(Ui.button("Choose a forecast hub…", Feather.FOLDER, () -> {}), "import-hub");
    final Button again = Ui.named(
            Ui.iconButton(Feather.REFRESH_CW, "Read it again, after you have corrected it", () -> {}), "import-again");
    final MenuButton template = Ui.named(Ui.styled(new MenuButton("Save a template"), Styles.FLAT), "import-template");
    final ReadResultCard result = new ReadResultCard();
    final VBox root;

    private final HBox destinations = new HBox(24);
    private final ToggleGroup group = new ToggleGroup();
    private final Label name = Ui.named(Ui.styled(new Label(), "heading"), "import-name");
    private final StackPane middle = Ui.growing(new StackPane(LayoutGuide.view()));

    ImportView() {
        Ui.explained(table, "A CSV, TSV, XLSX or Parquet file of forecasts and outcomes.");
        Ui.explained(hub, "A folder in the hubverse layout, which holds model-output and target-data.");
        Ui.explained(template, "An empty table with this scenario’s regions and sources, to fill in and import.");
        template.setMinWidth(MenuButton.USE_PREF_SIZE);
        Stream.of(again, result.view(), destinations).forEach(node -> Ui.reveal(node, false));
        root = Ui.styled(
                new VBox(
                        Ui.GAP,
                        Ui.row(table, hub, name, again, Ui.spring(), template),
                        middle,
                        result.view(),
                        destinations),
                "import");
        root.getStylesheets()
                .add(Objects.requireNonNull(ImportView.class.getResource("records.css"))
                        .toExternalForm());
        root.setPrefSize(980, 540);
    }

    /** Offers the ways in which records can join the open scenario. A simulation takes no added events. */
    void offer(Scenario open, Consumer<Destination> onChoice) {
        String title = "“" + Words.clip(open.labels().name(), 32) + "”";
        for (Destination destination : Destination.values()) {
            if (destination != Destination.ADD || open.isRecorded()) {
                RadioButton button = new RadioButton(
                        switch (destination) {
                            case ADD -> "Add to " + title;
                            case REPLACE ->
                                open.isRecorded()
                                        ? "Replace its events"
                                        : "Keep the budget, costs and method of " + title;
                            case NEW -> "Open as a new plan";
                        });
                button.setId("import-" + destination.name().toLowerCase(Locale.ROOT));
                button.setMnemonicParsing(false);
                button.setUserData(destination);
                button.setToggleGroup(group);
                button.selectedProperty().addListener((property, old, selected) -> {
                    if (selected) {
                        onChoice.accept(destination);
                    }
                });
                destinations.getChildren().add(Ui.explained(button, destination.help()));
            }
        }
    }

    void select(Destination destination) {
        group.getToggles().forEach(toggle -> toggle.setSelected(toggle.getUserData() == destination));
    }

    void show(Origin origin) {
        Ui.reveal(destinations, !destinations.getChildren().isEmpty());
        name.setText(String.valueOf(origin.path().getFileName()));
        Ui.explained(name, origin.path().toString());
        middle.getChildren().setAll(origin.view());
        Ui.reveal(again, true);
        Ui.reveal(result.view(), true);
    }
}
