package credence.ui.records;

import credence.ui.control.Ui;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;

/** What the import dialog shows before a file is chosen: the two layouts, by example. */
final class LayoutGuide {
    private LayoutGuide() {}

    static Node view() {
        VBox guide = new VBox(
                14,
                Ui.paragraph("Learn from your own forecasts and outcomes", "headline"),
                Ui.paragraph(
                        "Choose a CSV, TSV or Excel table, or drop one here. Your file is only read, and never changed."),
                Ui.paragraph(
                        "A forecast hub is a folder in which many teams publish their forecasts, such as FluSight.",
                        "muted"),
                new HBox(
                        Ui.GAP,
                        example(
                                "Long: a row for each forecast",
                                "Quantile columns, such as q0.05 or 95%, can replace mean and sd.",
                                "event,region,source,actual,mean,sd",
                                "2026-04-06,Coast,Drone,109,127,8",
                                "2026-04-06,Coast,Ranger,109,119,7",
                                "2026-04-13,Coast,Drone,,141,9"),
                        example(
                                "Wide: a column for each source",
                                "A forecast without a spread gets 10% of its value.",
                                "event,region,actual,Drone,Ranger",
                                "2026-04-06,Coast,109,127,119",
                                "2026-04-06,Hills,74,,80",
                                "2026-04-13,Coast,,141,133")),
                Ui.paragraph(
                        "Leave actual empty for an event still to come, and Credence plans it. Leave a forecast empty where a source gave none. Other layouts are read too, such as a column for each week or a header of two rows. For stock, add the columns “on hand” and “received”, and “item” if there are several.",
                        "muted"));
        guide.setAlignment(Pos.CENTER_LEFT);
        guide.setMaxWidth(820);
        return guide;
    }

    private static Node example(String title, String note, String... rows) {
        GridPane cells = new GridPane();
        for (int row = 0; row < rows.length; row++) {
            String[] texts = rows[row].split(",", -1);
            for (int column = 0; column < texts.length; column++) {
                Label cell = Ui.caption(texts[column], "example-cell", row == 0 ? "heading" : "value");
                cell.setMaxWidth(Double.MAX_VALUE);
                GridPane.setHgrow(cell, Priority.ALWAYS);
                cells.add(cell, column, row);
            }
        }
        VBox card = Ui.styled(
                new VBox(8, Ui.caption(title, "heading"), cells, Ui.paragraph(note, "muted", "fine")), "card-surface");
        card.setPrefWidth(300);
        return Ui.growing(card);
    }
}
