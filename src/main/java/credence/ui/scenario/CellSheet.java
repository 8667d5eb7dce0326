package credence.ui.scenario;

import credence.scenario.Input;
import credence.scenario.Numbers;
import credence.scenario.Scenario;
import credence.scenario.Setting;
import credence.trust.Trust;
import credence.ui.control.Sheet;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.Cell;

/** Relative error or initial trust, with a row for each region and a column for each source. */
record CellSheet(Input input) implements Sheet<Scenario> {
    private static final Pattern IN_WORDS = Pattern.compile("(?i)(.+%)\\s*(high|low)");

    /** With no more sources than this, there is room for a relative error as both a number and words. */
    private static final int ROOMY = 2;

    /** Reads a relative error as a ratio, or as it is shown: "10% high". */
    static double relativeError(String text) {
        Matcher words = IN_WORDS.matcher(text.strip());
        if (!words.matches()) {
            return text.strip().equalsIgnoreCase("on target") ? 1 : Input.RELATIVE_ERROR.parse(text);
        }
        BigDecimal off = BigDecimal.valueOf(Input.RELATIVE_ERROR.parse(words.group(1)));
        return Input.RELATIVE_ERROR.check(BigDecimal.ONE
                .add(words.group(2).equalsIgnoreCase("high") ? off : off.negate())
                .doubleValue());
    }

    @Override
    public int rows(Scenario scenario) {
        // A plan hides the relative errors, and hidden cells would still take time to make.
        return input == Input.RELATIVE_ERROR && scenario.isRecorded()
                ? 0
                : scenario.regions().size();
    }

    @Override
    public List<Column> columns(Scenario scenario) {
        double width = input == Input.RELATIVE_ERROR ? 74 : 72;
        return Stream.concat(
                        Stream.of(new Column("Region", "", "Rename it under Regions.", 84, false)),
                        scenario.sources().stream()
                                .map(source -> new Column(
                                        source.name(),
                                        "",
                                        input.label() + " of " + source.name() + ". " + input.help(),
                                        width,
                                        true)))
                .toList();
    }

    @Override
    public String text(Scenario scenario, Cell cell) {
        return cell.column() == 0
                ? scenario.regions().get(cell.row()).name()
                : Numbers.exact(setting(cell).read(scenario));
    }

    @Override
    public String reading(Scenario scenario, Cell cell) {
        if (cell.column() == 0) {
            return text(scenario, cell);
        }
        double value = setting(cell).read(scenario);
        if (input == Input.INITIAL_TRUST) {
            return Numbers.exact(Math.rint(value * 1000) / 1000);
        }
        return (scenario.sources().size() <= ROOMY ? Numbers.amount(value) + " · " : "") + Numbers.relativeError(value);
    }

    @Override
    public Scenario write(Scenario scenario, Cell cell, String text) {
        return setting(cell).write(scenario, input == Input.RELATIVE_ERROR ? relativeError(text) : input.parse(text));
    }

    /** Writing one trust value rescales the rest of its row, which must not disturb those pasted with it. */
    @Override
    public Scenario reconcile(Scenario written, Map<Cell, String> accepted) {
        if (input != Input.INITIAL_TRUST || accepted.size() < 2) {
            return written;
        }
        Trust trust = written.initialTrust();
        double[][] rows =
                IntStream.range(0, trust.regions()).mapToObj(trust::row).toArray(double[][]::new);
        accepted.keySet().stream().collect(Collectors.groupingBy(Cell::row)).forEach((region, cells) -> {
            Map<Integer, Double> given = cells.stream()
                    .collect(Collectors.toMap(
                            cell -> cell.column() - 1, cell -> input.parse(accepted.getOrDefault(cell, ""))));
            double left = Math.max(
                    0, 1 - given.values().stream().mapToDouble(value -> value).sum());
            double others = IntStream.range(0, trust.sources())
                    .filter(source -> !given.containsKey(source))
                    .mapToDouble(source -> trust.in(region, source))
                    .sum();
            Arrays.setAll(
                    rows[region],
                    source -> given.getOrDefault(
                            source,
                            others > 0
                                    ? left * trust.in(region, source) / others
                                    : left / Math.max(1, trust.sources() - given.size())));
        });
        return written.withInitialTrust(Trust.of(rows));
    }

    private Setting setting(Cell cell) {
        return new Setting(input, cell.row(), cell.column() - 1);
    }
}
