package credence.io;

import com.fasterxml.jackson.core.JsonGenerator;
import credence.scenario.Numbers;
import credence.scenario.ledger.Correction;
import credence.scenario.ledger.HistoryItem;
import credence.scenario.ledger.IssuedPlan;
import java.io.IOException;
import java.time.format.DateTimeFormatter;
import java.util.List;
import org.apache.commons.lang3.math.NumberUtils;

/** A plan's issues and corrections for people and scripts, oldest first. Columns and keys are fixed: add, but never rename. Internal. */
public final class HistoryExport {
    private HistoryExport() {}

    public static Table table(List<HistoryItem> history) {
        return new Table(
                "History",
                List.of("time", "kind", "event", "revision", "what", "place", "old", "new", "description"),
                history.stream().map(HistoryExport::row).toList());
    }

    public static void write(List<HistoryItem> history, JsonGenerator json) throws IOException {
        json.writeStartArray();
        for (HistoryItem item : history) {
            json.writeStartObject();
            json.writeStringField("event", item.event());
            if (item instanceof IssuedPlan issued) {
                PlanJson.issued(issued, json);
            } else if (item instanceof Correction correction) {
                HistoryJson.head(item, json);
                json.writeStringField("what", correction.what());
                json.writeStringField("place", correction.place());
                value("old", correction.before(), json);
                value("new", correction.after(), json);
            }
            json.writeStringField("description", item.describe());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static List<Object> row(HistoryItem item) {
        String time = DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(item.time());
        return item instanceof Correction change
                ? List.of(
                        time,
                        "correction",
                        item.event(),
                        "",
                        change.what(),
                        change.place(),
                        cell(change.before()),
                        cell(change.after()),
                        item.describe())
                : List.of(time, "issue", item.event(), ((IssuedPlan) item).revision(), "", "", "", "", item.describe());
    }

    /** A number as a number, so that a spreadsheet or a script can use it. */
    private static Object cell(String value) {
        return NumberUtils.isParsable(value)
                        && Numbers.exact(Double.parseDouble(value)).equals(value)
                ? (Object) Double.valueOf(value)
                : value;
    }

    private static void value(String key, String value, JsonGenerator json) throws IOException {
        if (cell(value) instanceof Double number) {
            Json.number(json, key, number);
        } else {
            json.writeStringField(key, value.isEmpty() ? null : value);
        }
    }
}
