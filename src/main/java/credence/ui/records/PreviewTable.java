package credence.ui.records;

import atlantafx.base.theme.Styles;
import credence.io.records.Role;
import credence.io.records.TablePreview;
import credence.scenario.Words;
import credence.ui.control.Ui;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.layout.VBox;

/** A table's first rows, with each column's role above it to be changed. */
final class PreviewTable {
    /** Each column has a control of its own, and thousands would stall the window. */
    private static final int MOST_COLUMNS = 150;

    private static final double[] USUAL_LEVELS = {
        0.01, 0.025, 0.05, 0.1, 0.2, 0.25, 0.5, 0.75, 0.8, 0.9, 0.95, 0.975, 0.99
    };
    private static final double NARROWEST = 132;
    private static final double WIDEST = 220;
    private static final double LETTER_WIDTH = 8;

    private final TableView<List<String>> table =
            Ui.named(Ui.styled(new TableView<>(), Styles.DENSE, "listing", "preview"), "import-preview");
    private final Label note = Ui.paragraph("", "muted", "fine");
    private final VBox view = new VBox(4, Ui.growing(table), note);
    private final List<DropDown<Role>> choosers = new ArrayList<>();
    private final BiConsumer<Integer, Role> onRole;
    private List<String> headers = List.of();
    private List<Role> roles = List.of();
    private List<Integer> leftOut = List.of();

    PreviewTable(BiConsumer<Integer, Role> onRole) {
        this.onRole = onRole;
        table.setAccessibleText("The table's first rows");
        table.setPlaceholder(Ui.paragraph("The first rows appear here once the file can be read.", "muted"));
        table.setMinHeight(120);
        table.setPrefHeight(120);
    }

    Node view() {
        return view;
    }

    void show(TablePreview preview) {
        int shown = Math.min(MOST_COLUMNS, preview.headers().size());
        // Columns that stay keep the focus and the scroll position.
        if (!headers.equals(preview.headers())) {
            clear();
            headers = preview.headers();
            table.getColumns()
                    .setAll(IntStream.range(0, shown)
                            .mapToObj(place -> column(preview, place))
                            .toList());
        }
        roles = preview.roles();
        table.getItems().setAll(preview.rows());
        showRoles();
        note.setText(
                (preview.layout() + " If a column was taken for the wrong thing, change it under its header.").strip()
                        + (shown < headers.size() ? " Only the first " + shown + " columns are shown." : ""));
    }

    /** Shows these columns as not used, whatever their headers suggest. */
    void leaveOut(List<Integer> columns) {
        leftOut = columns;
        showRoles();
    }

    /** How many columns have a role. */
    int count(Role role) {
        return Collections.frequency(roles, role);
    }

    void clear() {
        headers = List.of();
        choosers.clear();
        table.getItems().clear();
        table.getColumns().clear();
        note.setText("");
    }

    private void showRoles() {
        for (int place = 0; place < choosers.size(); place++) {
            Role role = leftOut.contains(place) ? Role.of(Role.Kind.IGNORE) : roles.get(place);
            choosers.get(place).show(options(role), role);
            List<String> styles = table.getColumns().get(place).getStyleClass();
            styles.remove("unused");
            if (role.kind() == Role.Kind.IGNORE) {
                styles.add("unused");
            }
        }
        table.refresh();
    }

    private TableColumn<List<String>, String> column(TablePreview preview, int place) {
        String header = headers.get(place).isEmpty() ? "Column " + (place + 1) : headers.get(place);
        DropDown<Role> chooser = new DropDown<>(
                "import-role-" + place, "What " + header + " holds", Role::label, role -> onRole.accept(place, role));
        choosers.add(chooser);
        chooser.view().setMaxWidth(Double.MAX_VALUE);
        Label title = Ui.explained(Ui.styled(new Label(header), "heading"), header);
        VBox head = new VBox(3, title, Ui.explained(chooser.view(), "What this column holds."));
        int letters = Stream.concat(Stream.of(header), preview.rows().stream().map(row -> row.get(place)))
                .mapToInt(String::length)
                .max()
                .orElse(0);

        TableColumn<List<String>, String> column = new TableColumn<>();
        column.setGraphic(head);
        column.setPrefWidth(Math.max(NARROWEST, Math.min(WIDEST, LETTER_WIDTH * (letters + 2))));
        head.prefWidthProperty().bind(column.widthProperty().subtract(10));
        column.setSortable(false);
        column.setReorderable(false);
        column.setCellValueFactory(
                cell -> new ReadOnlyObjectWrapper<>(Words.clip(cell.getValue().get(place), 100)));
        return column;
    }

    private static List<Role> options(Role current) {
        Stream<Role> kinds = Arrays.stream(Role.Kind.values())
                .filter(kind -> kind != Role.Kind.QUANTILE)
                .map(Role::of);
        Stream<Role> quantiles = Stream.concat(Arrays.stream(USUAL_LEVELS).mapToObj(Role::quantile), Stream.of(current))
                .filter(role -> role.kind() == Role.Kind.QUANTILE)
                .distinct()
                .sorted(Comparator.comparingDouble(Role::level));
        return Stream.concat(kinds, quantiles).toList();
    }
}
