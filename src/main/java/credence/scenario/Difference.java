package credence.scenario;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** One input in which two scenarios differ, in words. */
public record Difference(String input, String before, String after) {
    /** What differs, labels aside. A change made to every region or source alike is listed once. */
    public static List<Difference> between(Scenario before, Scenario after) {
        List<Difference> found = new ArrayList<>();
        add(found, "Regions", Words.list(before.regionNames()), Words.list(after.regionNames()));
        add(found, "Sources", Words.list(before.sourceNames()), Words.list(after.sourceNames()));
        boolean sameShape = before.regions().size() == after.regions().size()
                && before.sources().size() == after.sources().size();
        Map<Input, List<Setting>> byInput = Setting.all(after).stream()
                .filter(setting -> sameShape || setting.equals(Setting.of(setting.input())))
                .collect(Collectors.groupingBy(Setting::input, () -> new EnumMap<>(Input.class), Collectors.toList()));
        byInput.forEach((input, settings) -> {
            boolean alike = settings.stream()
                    .allMatch(setting -> setting.read(before) == settings.get(0).read(before)
                            && setting.read(after) == settings.get(0).read(after));
            for (Setting setting : alike ? List.of(Setting.of(input)) : settings) {
                if (setting.read(before) != setting.read(after)) {
                    add(
                            found,
                            setting.label(after),
                            input.domain().show(setting.read(before)),
                            input.domain().show(setting.read(after)));
                }
            }
        });
        for (int source = 0; sameShape && source < after.sources().size(); source++) {
            add(
                    found,
                    "Changes of " + after.sources().get(source).name(),
                    changes(before.sources().get(source)),
                    changes(after.sources().get(source)));
        }
        if (!before.records().equals(after.records())) {
            found.add(new Difference(
                    "Events",
                    before.isRecorded() ? "records" : "simulated",
                    !after.isRecorded() ? "simulated" : before.isRecorded() ? "other records" : "records"));
        }
        return found;
    }

    private static String changes(Source source) {
        return source.changes().isEmpty()
                ? "none"
                : source.changes().stream()
                        .map(change -> Words.list(change.relativeError().stream()
                                        .map(Numbers::exact)
                                        .toList()) + " from event " + change.event() + " to "
                                + (change.event() + change.over()))
                        .collect(Collectors.joining("; "));
    }

    private static void add(List<Difference> found, String input, String before, String after) {
        if (!before.equals(after)) {
            found.add(new Difference(input, before, after));
        }
    }
}
