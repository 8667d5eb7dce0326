package credence.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A small synthetic hub whose files can be written in the ways that real hubs differ. */
public final class MadeUpHub {
    static final String TARGET = "inc hosp";
    static final LocalDate FIRST = LocalDate.of(2026, 1, 3);
    static final List<String> LOCATIONS = List.of("06", "12", "48", "US");
    static final List<String> MODELS = List.of("a-high", "b-low", "c-fair");
    static final int ROUNDS = 5;

    /** The rows of each file below the hub's folder, each by column. */
    final Map<String, List<Map<String, String>>> files = new TreeMap<>();

    UnaryOperator<String> cell = text -> text;
    String above = "";
    String lineEnd = "\n";
    boolean reversed;

    public MadeUpHub() {
        for (String model : MODELS) {
            for (int round = 0; round < ROUNDS; round++) {
                files.put(file(model, round), submission(model, round));
            }
        }
        List<Map<String, String>> observed = new ArrayList<>();
        // The last round has no observation yet.
        for (int week = -1; week < ROUNDS - 1; week++) {
            for (String location : LOCATIONS) {
                for (String target : List.of(TARGET, "inc death")) {
                    int value = target.equals(TARGET) ? actual(location, week) : 1;
                    observed.add(row(
                            "target_end_date",
                            FIRST.plusWeeks(week),
                            "location",
                            location,
                            "target",
                            target,
                            "oracle_value",
                            value));
                }
            }
        }
        files.put("target-data/oracle-output.csv", observed);
    }

    static String file(String model, int round) {
        return "model-output/" + model + "/" + FIRST.plusWeeks(round) + "-" + model + ".csv";
    }

    /** The total is 4% more than its parts, as where some cases have no state. */
    static int actual(String location, int week) {
        return location.equals("US") ? (int) (1.04 * (660 + 21 * week)) : 10 * Integer.parseInt(location) + 7 * week;
    }

    static Map<String, String> row(Object... pairs) {
        Map<String, String> row = new LinkedHashMap<>();
        for (int i = 0; i < pairs.length; i += 2) {
            row.put(pairs[i].toString(), pairs[i + 1].toString());
        }
        return row;
    }

    /** The rows of every file whose path has this in it. */
    Stream<Map<String, String>> rows(String part) {
        return files.entrySet().stream()
                .filter(file -> file.getKey().contains(part))
                .flatMap(file -> file.getValue().stream());
    }

    void rename(String part, String column, String name) {
        rows(part).forEach(row -> row.put(name, row.remove(column)));
    }

    /** Keeps the observations of the one target only, in a file without a target column. */
    void untargeted(String file) {
        List<Map<String, String>> observed = files.remove("target-data/oracle-output.csv");
        observed.removeIf(row -> !row.remove("target").equals(TARGET));
        files.put("target-data/" + file, observed);
    }

    /** Copies of a file's rows, changed. */
    List<Map<String, String>> copy(String part, Object... pairs) {
        return rows(part)
                .map(row -> {
                    Map<String, String> copy = new LinkedHashMap<>(row);
                    copy.putAll(row(pairs));
                    return copy;
                })
                .collect(Collectors.toList());
    }

    public Path write(Path folder) throws IOException {
        for (Map.Entry<String, List<Map<String, String>>> file : files.entrySet()) {
            List<String> columns = new ArrayList<>(file.getValue().get(0).keySet());
            List<Map<String, String>> rows = new ArrayList<>(file.getValue());
            if (reversed) {
                Collections.reverse(columns);
                Collections.reverse(rows);
            }
            StringBuilder text = new StringBuilder(above + line(columns.stream()));
            rows.forEach(row -> text.append(line(columns.stream().map(row::get))));
            Files.createDirectories(folder.resolve(file.getKey()).getParent());
            Files.writeString(folder.resolve(file.getKey()), text);
        }
        return folder;
    }

    private String line(Stream<String> cells) {
        return cells.map(cell).collect(Collectors.joining(",", "", lineEnd));
    }

    private static List<Map<String, String>> submission(String model, int round) {
        List<Map<String, String>> rows = new ArrayList<>();
        for (String target : List.of(TARGET, "inc death")) {
            for (int horizon = -1; horizon <= 2; horizon++) {
                for (String location : LOCATIONS) {
                    for (int quartile = 1; quartile <= 3; quartile++) {
                        int value = (target.equals(TARGET) ? actual(location, round + horizon) : 10)
                                + 3 * quartile
                                - 4 * MODELS.indexOf(model)
                                + horizon;
                        rows.add(row(
                                "reference_date",
                                FIRST.plusWeeks(round),
                                "target",
                                target,
                                "horizon",
                                horizon,
                                "target_end_date",
                                FIRST.plusWeeks(round + horizon),
                                "location",
                                location,
                                "output_type",
                                "quantile",
                                "output_type_id",
                                quartile / 4.0,
                                "value",
                                value));
                    }
                }
            }
        }
        return rows;
    }
}
