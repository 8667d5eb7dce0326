package credence.ui.records;

import static org.assertj.core.api.Assertions.assertThat;

import credence.io.records.Question;
import credence.io.records.Role;
import credence.io.records.TableChoices;
import credence.io.records.Tidying;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SavedLayoutsTest {
    private static final List<String> HEADERS = List.of("event", "region", "actual", "Drone");
    private static final String TABLE = "event,region,actual,Drone\n1,Łódź,5,6\n";
    private static final TableChoices CHOICES = TableChoices.NONE
            .with(Question.DATE_ORDER, "dmy")
            .with(3, Role.quantile(0.025))
            .withSame("Lodz", "Łódź")
            .withValue("9999", "NA")
            .withAsWritten(Tidying.TOTALS, true);

    @TempDir
    private Path folder;

    @Test
    void choicesComeBackForTheSameHeadersOnlyAndWithoutTheSheet() throws IOException {
        layouts().remember(HEADERS, CHOICES.with(Question.SHEET, "Week 1"));

        assertThat(recall(TABLE, "UTF-8")).hasValue(CHOICES);
        assertThat(recall(TABLE.replace("Drone", "Ranger"), "UTF-8")).isEmpty();

        layouts().remember(HEADERS, TableChoices.NONE);
        assertThat(recall(TABLE, "UTF-8")).isEmpty();
    }

    @Test
    void aCodePageIsNotForcedOnUnicode() throws IOException {
        TableChoices central = CHOICES.with(Question.ENCODING, "windows-1250");
        layouts().remember(HEADERS, central);

        assertThat(recall(TABLE, "windows-1250")).hasValue(central);
        assertThat(recall(TABLE, "UTF-8")).hasValue(CHOICES);
    }

    @Test
    void aDamagedFileIsPassedOverAndReplaced() throws IOException {
        for (String damaged : List.of("[{", "null", "[null]", "[{\"headers\": [\"event\"]}]")) {
            Files.writeString(folder.resolve("layouts.json"), damaged);
            assertThat(recall(TABLE, "UTF-8")).isEmpty();
        }
        layouts().remember(HEADERS, CHOICES);
        assertThat(recall(TABLE, "UTF-8")).hasValue(CHOICES);
    }

    private SavedLayouts layouts() {
        return new SavedLayouts(folder);
    }

    private Optional<TableChoices> recall(String table, String encoding) throws IOException {
        return layouts()
                .recall(
                        Files.writeString(folder.resolve("week.csv"), table, Charset.forName(encoding)),
                        TableChoices.NONE);
    }
}
