package credence.scenario;

import credence.scenario.items.Supplies;
import credence.scenario.ledger.EventRecord;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Gives a table's amounts to a plan's items, and refuses those that it cannot place. */
final class ItemMatch {
    private ItemMatch() {}

    /** The table under the plan's names. Where each side has one item and only one names it, they are the same. */
    static Records of(Records table, Supplies supplies, Consumer<String> news) {
        List<String> given = table.items();
        List<String> known = supplies.names();
        if (known.containsAll(given)) {
            return table;
        }
        Map<String, String> names = new HashMap<>();
        if (given.size() == 1 && known.size() == 1 && (given.contains("") || known.contains(""))) {
            names.put(given.get(0), known.get(0));
            news.accept(
                    supplies.hasItems()
                            ? "The amounts are taken to be of " + known.get(0) + "."
                            : "The amounts of " + given.get(0)
                                    + " are taken for what the plan sends, which has no name.");
        } else {
            given.forEach(name -> names.put(
                    name,
                    known.stream()
                            .filter(name::equalsIgnoreCase)
                            .max(Comparator.comparing(name::equals))
                            .orElseThrow(() -> unknown(name, given, supplies))));
        }
        return new Records(
                table.regions(),
                table.sources(),
                table.ledger()
                        .map(record -> new EventRecord(
                                record.id(),
                                record.event(),
                                record.reports(),
                                record.items().entrySet().stream()
                                        .collect(Collectors.toMap(
                                                item -> names.getOrDefault(item.getKey(), ""), Map.Entry::getValue)))));
    }

    private static BadInputException unknown(String name, List<String> given, Supplies supplies) {
        String items = Words.list(supplies.names());
        if (name.isEmpty()) {
            return new BadInputException("Some of the table's amounts name no item, and the plan has " + items
                    + ". Name each row's in a column \"item\".");
        }
        if (!supplies.hasItems()) {
            return new BadInputException("The table has amounts of "
                    + Words.list(given.stream()
                            .map(item -> item.isEmpty() ? "no named item" : Words.clip(item, 60))
                            .toList())
                    + ", which cannot be added up. Give the plan those items first (items in the file) and add the table to it, or read one item's rows, as with --where \"item="
                    + Words.clip(name, 60) + "\".");
        }
        return new BadInputException(
                "The table has amounts of \"" + Words.clip(name, 60) + "\", and the plan's items are " + items
                        + ". Add that item to the plan, or correct its name, as with --same \"" + Words.clip(name, 60)
                        + "=" + Words.nearest(name, supplies.names()) + "\".");
    }
}
