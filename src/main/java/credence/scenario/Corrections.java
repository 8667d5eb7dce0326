package credence.scenario;

import credence.scenario.ledger.Amounts;
import credence.scenario.ledger.Correction;
import credence.scenario.ledger.EventRecord;
import credence.scenario.ledger.Fact;
import credence.scenario.ledger.HistoryItem;
import credence.scenario.ledger.IssuedPlan;
import credence.scenario.ledger.Status;
import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes into the history what an edit did to the values on record. Every writer of a plan goes through it. Internal. */
public final class Corrections {
    private final Scenario before;
    private final Scenario after;
    private final OffsetDateTime time;
    private final List<HistoryItem> history;

    /** The old places and sources under their new names, so that a renaming corrects no value. */
    private final List<String> oldPlaces;

    private final List<String> oldSources;
    private final List<String> oldItems;

    private Corrections(Scenario before, Scenario after, OffsetDateTime time) {
        this.before = before;
        this.after = after;
        this.time = time;
        this.history = new ArrayList<>(before.ledger().history());
        boolean recorded = before.ledger().records().stream().anyMatch(record -> record.status() != Status.OPEN);
        this.oldPlaces = Stream.concat(
                        renamed("region", before.regionNames(), after.regionNames(), recorded).stream(),
                        renamed(
                                "depot",
                                before.logistics().depots(),
                                after.logistics().depots(),
                                recorded)
                                .stream())
                .toList();
        this.oldSources = renamed("source", before.sourceNames(), after.sourceNames(), recorded);
        this.oldItems = before.supplies().hasItems() && after.supplies().hasItems()
                ? renamed("item", before.supplies().names(), after.supplies().names(), recorded)
                : before.supplies().names().size() == 1
                        ? after.supplies().names().subList(0, 1)
                        : before.supplies().names();
    }

    /**
     * The edited scenario with all of the history so far, and a correction for each recorded value that it changes.
     *
     * @throws BadInputException if it lacks an event for which a plan was issued
     */
    public static Scenario traced(Scenario before, Scenario after, OffsetDateTime time) {
        if (before.ledger().equals(after.ledger())
                && before.placeNames().equals(after.placeNames())
                && before.sourceNames().equals(after.sourceNames())) {
            return after;
        }
        return after.withLedger(after.ledger().withHistory(new Corrections(before, after, time).history()));
    }

    /** @throws BadInputException if a plan was issued for the event */
    public static void refuseToDrop(EventRecord record) {
        if (record.isIssued()) {
            throw new BadInputException("A plan was issued for " + Words.event(record.name())
                    + ", so it stays on record. Correct its values, issue it again, or start a new plan.");
        }
    }

    private List<HistoryItem> history() {
        Map<String, EventRecord> now =
                after.ledger().records().stream().collect(Collectors.toMap(EventRecord::id, record -> record));
        List<EventRecord> kept = new ArrayList<>();
        for (EventRecord old : before.ledger().records()) {
            EventRecord fresh = now.get(old.id());
            if (fresh == null || !fresh.isIssued()) {
                refuseToDrop(old);
            }
            if (old.status() == Status.OPEN) {
                continue;
            }
            if (fresh == null) {
                add(old.name(), "the event", "", summary(old), "");
            } else {
                kept.add(fresh);
                if (!old.equals(fresh)) {
                    compare(old, fresh);
                }
            }
        }
        Set<String> ids = kept.stream().map(EventRecord::id).collect(Collectors.toSet());
        traceOrder(
                kept.stream().map(EventRecord::name).toList(),
                after.ledger().records().stream()
                        .filter(record -> ids.contains(record.id()))
                        .map(EventRecord::name)
                        .toList());
        // A plan that the edit itself issued follows what it corrected.
        List<HistoryItem> known = before.ledger().history();
        List<HistoryItem> own = after.ledger().history();
        int shared = 0;
        while (shared < Math.min(known.size(), own.size()) && known.get(shared).equals(own.get(shared))) {
            shared++;
        }
        own.stream()
                .skip(shared)
                .filter(item -> item instanceof IssuedPlan && !known.contains(item))
                .forEach(history::add);
        return history;
    }

    private void compare(EventRecord old, EventRecord fresh) {
        List<String> places = before.placeNames();
        boolean issuedAgain = after.ledger().issued(fresh).size()
                > before.ledger().issued(old).size();
        Map<Fact, Object> was = recorded(
                Items.renamed(old, before.supplies().names(), oldItems)
                        .withEachItem(item -> item.withPlaces(
                                amounts -> amounts,
                                name -> places.contains(name) ? oldPlaces.get(places.indexOf(name)) : name)),
                oldPlaces.subList(0, before.regions().size()),
                oldSources,
                issuedAgain);
        Map<Fact, Object> is = recorded(fresh, after.regionNames(), after.sourceNames(), issuedAgain);
        Set<String> regions = Set.copyOf(after.regionNames());
        Set<Fact> facts = new LinkedHashSet<>(was.keySet());
        facts.addAll(is.keySet());
        for (Fact fact : facts) {
            boolean traced = switch (fact.kind()) {
                // One line has said that a whole region or source is gone.
                case FORECAST ->
                    (was.containsKey(fact) || old.status() == Status.CLOSED)
                            && regions.contains(fact.place())
                            && after.sourceNames().contains(fact.detail());
                case COUNTED, DELIVERED -> true;
                case NAME, OUTCOME, REPORT, SUPPLY, SENT -> was.containsKey(fact);
                case FIXED, DISPATCH -> false;
            };
            String value = Fact.showChanged(was.get(fact), is.get(fact));
            if (traced && !Fact.same(was.get(fact), is.get(fact)) && !value.equals(Fact.show(was.get(fact)))) {
                add(fresh.name(), fact.what(), fact.place(), Fact.show(was.get(fact)), value);
            }
        }
    }

    /** What was issued counts as entered, so that typing over it is a correction. A new revision is its own trace. */
    private static Map<Fact, Object> recorded(
            EventRecord record, List<String> regions, List<String> sources, boolean issuedAgain) {
        return Fact.of(
                issuedAgain
                        ? record
                        : record.withEachItem(item -> item.withEntered(Amounts.of(regions.size(), item::sent))
                                .withSupply(item.supplyUsed())),
                regions,
                sources);
    }

    private String summary(EventRecord record) {
        return Fact.of(record, before.regionNames(), before.sourceNames()).entrySet().stream()
                .filter(entry -> entry.getKey().kind() != Fact.Kind.FORECAST
                        && entry.getKey().kind() != Fact.Kind.REPORT)
                .map(entry -> entry.getKey().kind() == Fact.Kind.NAME
                        ? record.name()
                        : (entry.getKey().place() + " " + entry.getKey().what() + " " + Fact.show(entry.getValue()))
                                .strip())
                .collect(Collectors.joining(", "));
    }

    private void traceOrder(List<String> was, List<String> is) {
        int[] moved = IntStream.range(0, was.size())
                .filter(place -> !was.get(place).equals(is.get(place)))
                .toArray();
        if (moved.length > 0) {
            int end = moved[moved.length - 1] + 1;
            add(
                    "",
                    "the order of events",
                    "",
                    String.join(", ", was.subList(moved[0], end)),
                    String.join(", ", is.subList(moved[0], end)));
        }
    }

    /** A new name where an old one stood is a renaming. */
    private List<String> renamed(String noun, List<String> was, List<String> is, boolean traced) {
        Set<String> old = Set.copyOf(was);
        Set<String> fresh = Set.copyOf(is);
        List<String> names = new ArrayList<>(was);
        for (int place = 0; place < was.size(); place++) {
            if (!fresh.contains(was.get(place))) {
                boolean isRenamed = was.size() == is.size() && !old.contains(is.get(place));
                names.set(place, isRenamed ? is.get(place) : was.get(place));
                if (traced) {
                    add(
                            "",
                            (noun.equals("item") ? "an " : "a ") + noun,
                            "",
                            was.get(place),
                            isRenamed ? is.get(place) : "");
                }
            }
        }
        return names;
    }

    private void add(String event, String what, String place, String was, String is) {
        history.add(new Correction(time, event, what, place, was, is));
    }
}
