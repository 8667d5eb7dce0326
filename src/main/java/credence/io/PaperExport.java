package credence.io;

import com.fasterxml.jackson.core.JsonGenerator;
import credence.study.paper.PaperTable;
import credence.study.paper.Reproduction;
import credence.study.paper.Value;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The reproduction of the paper, for spreadsheets and scripts. */
public final class PaperExport {
    private PaperExport() {}

    /** One row for each value. */
    public static Table table(PaperTable table) {
        List<List<Object>> rows = new ArrayList<>();
        for (PaperTable.Row row : table.rows()) {
            for (int place = 0; place < row.values().size(); place++) {
                Value value = row.values().get(place);
                rows.add(List.of(
                        row.label(),
                        table.measures().get(place),
                        value.published(),
                        value.ours().mean(),
                        value.spread(),
                        value.ours().count(),
                        value.isJudged() ? value.differs() ? "no" : "yes" : ""));
            }
        }
        return new Table(
                "Table " + table.number(),
                List.of("row", "measure", "published", "mean", "sd", "seeds", "agrees"),
                rows);
    }

    public static void json(Reproduction paper, JsonGenerator out) throws IOException {
        out.writeStartObject();
        out.writeNumberField("seeds", paper.seeds());
        out.writeArrayFieldStart("tables");
        for (PaperTable table : paper.tables()) {
            out.writeStartObject();
            out.writeStringField("table", table.number());
            out.writeStringField("title", table.title());
            out.writeStringField("note", table.note());
            out.writeArrayFieldStart("values");
            for (PaperTable.Row row : table.rows()) {
                for (int place = 0; place < row.values().size(); place++) {
                    json(row.label(), table.measures().get(place), row.values().get(place), out);
                }
            }
            out.writeEndArray();
            out.writeEndObject();
        }
        out.writeEndArray();
        out.writeEndObject();
    }

    private static void json(String row, String measure, Value value, JsonGenerator out) throws IOException {
        out.writeStartObject();
        out.writeStringField("row", row);
        out.writeStringField("measure", measure);
        Json.number(out, "published", value.published());
        Json.number(out, "mean", value.ours().mean());
        Json.number(out, "sd", value.spread());
        out.writeNumberField("seeds", value.ours().count());
        if (value.isJudged()) {
            out.writeBooleanField("agrees", !value.differs());
        } else {
            out.writeNullField("agrees");
        }
        out.writeEndObject();
    }
}
