package credence.ui.plan;

import credence.ui.WindowTest;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableView;

/** What the tests of a planner's weeks do in the window. */
abstract class PlanWindowTest extends WindowTest {
    protected Path saved(String name, Runnable command) {
        Path file = folder.resolve(name);
        willPick(file);
        command.run();
        awaitText("#status", "Saved " + file);
        return file;
    }

    protected void backToTheWindow() {
        interact(stage::requestFocus);
        targetWindow(stage);
    }

    /** A column of the plan's table, as the screen shows it. */
    protected List<String> column(String title) {
        return fx(() -> {
            TableView<Object> table = lookup("#plan-table").queryTableView();
            Object column = table.getColumns().stream()
                    .filter(each -> title.equals(each.getText()))
                    .findFirst()
                    .orElseThrow();
            table.layout();
            return lookup("#plan-table .table-cell").<TableCell<?, ?>>queryAll().stream()
                    .filter(cell -> cell.getTableColumn() == column
                            && !cell.isEmpty()
                            && cell.getTableRow().isVisible())
                    .sorted(Comparator.comparingInt(TableCell::getIndex))
                    .map(cell -> Objects.requireNonNull(cell.getText()))
                    .toList();
        });
    }

    /** Picks the item of a menu button that starts so. */
    protected void choose(String query, String start) {
        interact(() -> {
            MenuButton menu = lookup(query).query();
            menu.show();
            menu.hide();
            menu.getItems().stream()
                    .filter(item -> item.getText() != null && item.getText().startsWith(start))
                    .findFirst()
                    .orElseThrow()
                    .fire();
        });
    }
}
