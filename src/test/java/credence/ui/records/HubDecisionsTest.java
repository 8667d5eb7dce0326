package credence.ui.records;

import static org.assertj.core.api.Assertions.assertThat;

import credence.io.records.Question;
import credence.ui.WindowTest;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.control.ComboBox;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;

class HubDecisionsTest extends WindowTest {
    private static final String COLUMNS = "origin_date,horizon,location,output_type,output_type_id,value\n";

    @Test
    void eachDecisionIsShownAndCanBeReversed() throws IOException {
        write(
                "model-output/a/2026-01-04-a.csv",
                COLUMNS + "2026-01-04,1,N,quantile,0.1,8\n2026-01-04,1,N,quantile,0.9,13");
        write("model-output/b/2026-01-04-b.csv", COLUMNS + "2026-01-04,1,N,sample,1,8\n2026-01-04,1,N,sample,2,13");
        write(
                "target-data/seen.csv",
                "date,location,age,value\n2026-01-10,N,all,11\n2026-01-10,N,old,4\n2026-01-03,N,all,9");
        push(KeyCode.SHORTCUT, KeyCode.I);
        willPick(folder.resolve("hub"));
        click("#import-hub");

        awaitText("#import-problem", "divided by age");
        reverse("observed-age", "", "all");
        awaitText("#import-summary", "2026-01-10");
        reverse("dates", "observed", "exact");
        awaitText("#import-summary", "2026-01-11");
        reverse("dates", "exact", "observed");
        reverse("samples", "use", "skip");
        reverse("delay", "1", "2");
        click("#import-accept");

        await("the records", () -> workbench.scenario().isRecorded());
        assertThat(scenario().sourceNames()).containsExactly("a");
        assertThat(scenario().records().get(0).actual(0)).isEqualTo(11);
        assertThat(scenario().method().delay()).isEqualTo(2);
    }

    private void reverse(String id, String from, String to) {
        String query = "#import-decision-" + id;
        await(
                query + " to show " + from,
                () -> lookup(query)
                        .<ComboBox<Question.Answer>>tryQuery()
                        .filter(box -> from.equals(
                                box.getValue() == null ? "" : box.getValue().value()))
                        .isPresent());
        interact(() -> {
            ComboBox<Question.Answer> box = lookup(query).query();
            box.setValue(
                    box.getItems().filtered(option -> option.value().equals(to)).get(0));
        });
    }

    private void write(String name, String text) throws IOException {
        Path file = folder.resolve("hub").resolve(name);
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
    }
}
