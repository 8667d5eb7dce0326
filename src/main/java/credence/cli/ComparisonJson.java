package credence.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import credence.io.Json;
import credence.study.Estimate;
import java.io.IOException;

/** The keys that the entries of a sweep's and a season's comparison share with a run's. */
final class ComparisonJson {
    private ComparisonJson() {}

    static void fields(JsonGenerator json, String method, Estimate loss, Estimate difference) throws IOException {
        json.writeStringField("method", method);
        Json.number(json, "meanLoss", loss.mean());
        Json.number(json, "standardError", loss.standardError());
        Json.number(json, "difference", difference.mean());
        Json.number(json, "differenceLow", difference.low());
        Json.number(json, "differenceHigh", difference.high());
    }
}
