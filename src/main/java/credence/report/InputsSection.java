package credence.report;

import credence.forecast.Event;
import credence.io.Version;
import credence.scenario.Domain;
import credence.scenario.Input;
import credence.scenario.Numbers;
import credence.scenario.Scenario;
import credence.scenario.Setting;
import credence.scenario.Source;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Every input that the run used, with the version, so that it can be repeated. Regions that are alike share a row. */
final class InputsSection {
    private static final int SOURCES_ACROSS = 8;

    private final Scenario scenario;
    private final List<Block> blocks = new ArrayList<>();

    private InputsSection(Scenario scenario) {
        this.scenario = scenario;
    }

    static List<Block> of(Scenario scenario) {
        return new InputsSection(scenario).build();
    }

    private List<Block> build() {
        List<Event> records = scenario.records();
        blocks.addAll(ResultSections.section(
                "Inputs",
                "Credence " + Version.number() + " gives the same figures again from these inputs and seed "
                        + scenario.world().seed()
                        + (records.isEmpty()
                                ? "."
                                : ", with the same records: events "
                                        + records.get(0).name() + " to "
                                        + records.get(records.size() - 1).name() + ".")));
        blocks.addAll(ReportTable.of(
                List.of("Input", "Value"),
                used(Input.Scope.SCENARIO, Input.Scope.WORLD, Input.Scope.METHOD, Input.Scope.SEASON).stream()
                        .map(input -> List.of(input.label(), show(Setting.of(input))))
                        .toList()));
        List<Input> ofRegions = used(Input.Scope.REGION);
        byRegion(
                scenario.labels().currency().isBlank()
                        ? "Regions"
                        : "Regions, with costs in "
                                + scenario.labels().currency().strip(),
                ofRegions.stream().map(Input::label).toList(),
                (region, column) -> show(new Setting(ofRegions.get(column), region, Setting.ALL)));
        if (!scenario.isRecorded()) {
            sources();
        }
        if (scenario.supplies().hasItems()) {
            caption("Items");
            blocks.addAll(SupplyInputs.items(scenario));
        }
        if (scenario.settings().hasStock()) {
            caption("Stock and moves");
            blocks.addAll(SupplyInputs.stock(scenario));
        }
        used(Input.Scope.CELL).forEach(this::cells);
        if (!scenario.labels().notes().isBlank()) {
            caption("The scenario's notes");
            scenario.labels()
                    .notes()
                    .lines()
                    .filter(line -> !line.isBlank())
                    .forEach(line -> blocks.addAll(Block.paragraph(TextStyle.NOTE, line)));
        }
        return blocks;
    }

    private void sources() {
        caption("Sources");
        blocks.addAll(ReportTable.of(
                List.of("Source", Input.SPREAD.label(), Input.NOISE.label()),
                scenario.sources().stream()
                        .map(source ->
                                List.of(source.name(), Numbers.exact(source.spread()), Numbers.exact(source.noise())))
                        .toList()));
        for (Source source : scenario.sources()) {
            if (!source.changes().isEmpty()) {
                byRegion(
                        "Changes in the relative error of " + source.name(),
                        source.changes().stream()
                                .map(change -> "From event " + change.event() + ", over " + change.over())
                                .toList(),
                        (region, column) -> Numbers.exact(
                                source.changes().get(column).relativeError().get(region)));
            }
        }
    }

    private void cells(Input input) {
        List<String> sources = scenario.sourceNames();
        double first = Setting.of(input).read(scenario);
        boolean uniform = IntStream.range(0, sources.size())
                .allMatch(source -> IntStream.range(0, scenario.regions().size())
                        .allMatch(region -> new Setting(input, region, source).read(scenario) == first));
        if (uniform) {
            blocks.addAll(Block.paragraph(
                    TextStyle.CELL,
                    input.label() + " is " + (input == Input.INITIAL_TRUST ? "equal" : Numbers.exact(first))
                            + " for every source in every region."));
        } else {
            byRegion(input.label(), sources, (region, source) -> show(new Setting(input, region, source)));
        }
    }

    private void byRegion(String title, List<String> columns, BiFunction<Integer, Integer, String> cell) {
        caption(title);
        String longest = IntStream.range(0, scenario.regions().size() * columns.size())
                .mapToObj(place -> cell.apply(place / columns.size(), place % columns.size()))
                .max(Comparator.comparingInt(String::length))
                .orElse("");
        int across = Math.min(SOURCES_ACROSS, ReportTable.columnsThatFit(longest));
        for (int first = 0; first < columns.size(); first += across) {
            int end = Math.min(columns.size(), first + across);
            List<List<String>> values = new ArrayList<>();
            for (int region = 0; region < scenario.regions().size(); region++) {
                int place = region;
                values.add(IntStream.range(first, end)
                        .mapToObj(column -> cell.apply(place, column))
                        .toList());
            }
            blocks.addAll(ReportTable.of(row("Region", columns.subList(first, end)), rows(values)));
        }
    }

    /** The commonest values get one last row, where more than a few regions have them. */
    private List<List<String>> rows(List<List<String>> values) {
        List<String> commonest = Collections.max(
                        values.stream()
                                .collect(Collectors.groupingBy(row -> row, LinkedHashMap::new, Collectors.counting()))
                                .entrySet(),
                        Map.Entry.comparingByValue())
                .getKey();
        int alike = Collections.frequency(values, commonest);
        boolean shared = alike > 4;
        List<List<String>> rows = new ArrayList<>();
        for (int region = 0; region < values.size(); region++) {
            if (!shared || !values.get(region).equals(commonest)) {
                rows.add(row(scenario.regions().get(region).name(), values.get(region)));
            }
        }
        if (shared) {
            rows.add(row((rows.isEmpty() ? "All " : "The other ") + Numbers.count(alike, "region"), commonest));
        }
        return rows;
    }

    private List<Input> used(Input.Scope... scopes) {
        return Arrays.stream(scopes)
                .filter(scope -> scope != Input.Scope.SEASON || scenario.season() != null)
                .flatMap(scope -> Input.of(scope).stream())
                .filter(input -> !(scenario.isRecorded() && input.isSimulatedOnly()))
                .filter(input -> input != Input.BUDGET || !scenario.hasStock())
                .filter(input -> (input != Input.AT_LEAST && input != Input.AT_MOST)
                        || scenario.regions().stream().anyMatch(region -> region.get(input) != input.standard()))
                .filter(input -> !Setting.of(input).isSetByItems(scenario))
                .filter(scenario.method()::uses)
                .toList();
    }

    private String show(Setting setting) {
        Domain domain = setting.input().domain();
        double value = setting.read(scenario);
        return domain.kind() == Domain.Kind.SWITCH ? (value == 0 ? "no" : "yes") : domain.show(value);
    }

    private void caption(String title) {
        blocks.add(new Block(
                        18,
                        (page, top) ->
                                TextStyle.BODY.inBold().draw(page, TextStyle.BODY.fit(title, Pages.WIDTH), 0, top + 3))
                .keptWithNext(true));
    }

    private static List<String> row(String name, List<String> values) {
        return Stream.concat(Stream.of(name), values.stream()).toList();
    }
}
