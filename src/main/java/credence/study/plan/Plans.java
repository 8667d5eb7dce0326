package credence.study.plan;

import credence.allocation.Allocation;
import credence.scenario.BadInputException;
import credence.scenario.Journal;
import credence.scenario.Scenario;
import credence.scenario.StockBook;
import credence.scenario.Words;
import credence.scenario.items.Supplies;
import credence.scenario.ledger.EventRecord;
import credence.scenario.ledger.Status;
import credence.study.CancellableSolver;
import credence.study.Progress;
import credence.study.Reliability;
import credence.study.Step;
import credence.study.season.HoldBack;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The one maker of a result's plans. A run plans every event by the method alone; these add the real stock, the planner's
 * fixed amounts and the season's stock. Each is made once, when first asked for, and any thread may ask. Cancelling
 * throws {@link CancellationException}, and keeps all that was finished. Internal.
 */
public final class Plans {
    /** Looking at a past event solves nothing, and a run may have 100,000 of them. */
    private static final int PAST_KEPT = 8;

    private final PlanBasis basis;
    private final Scenario scenario;
    private final ReentrantLock lock = new ReentrantLock();
    private final Map<Integer, EventPlan> drafts = new HashMap<>();
    private final Map<Integer, EventPlan> past = new LinkedHashMap<>();
    private final Map<String, ItemStock> stocks = new LinkedHashMap<>();
    private volatile boolean stopped;
    private volatile double searched = Double.NaN;
    private @Nullable HoldBack holdBack;
    private volatile @Nullable Reliability reliability;

    public Plans(PlanBasis basis) {
        this.basis = basis;
        this.scenario = basis.scenario();
    }

    /**
     * Today's plan: for a simulation's trial, or for the first event after the last outcome that has a forecast, and that what
     * is sent now can reach.
     *
     * @throws BadInputException if its fixed amounts cannot be sent
     */
    public Optional<EventPlan> next(Progress progress) {
        return open().boxed().findFirst().map(step -> draft(step, progress));
    }

    /**
     * Today's plan, and those of any later events that have a forecast.
     *
     * @throws BadInputException if the fixed amounts of one cannot be sent
     */
    public List<EventPlan> allOpen(Progress progress) {
        return open().mapToObj(step -> draft(step, progress)).toList();
    }

    /**
     * The plan that a command or a program asks for.
     *
     * @param name null for today's
     * @throws BadInputException if there is none, with what to do
     */
    public EventPlan require(@Nullable String name, Progress progress) {
        List<String> names = basis.steps().stream().map(Step::name).toList();
        if (name == null) {
            return next(progress)
                    .orElseThrow(() -> new BadInputException(
                            !scenario.isRecorded()
                                    ? "This is a simulation, which has no real event to plan. Give a plan or a records table."
                                    : scenario.supplies().leadTime() > 0
                                            ? Wording.noneToReach(scenario)
                                            : "The plan has no forecast that is waiting for its outcome. Add the next event's with 'credence add'"
                                                    + (names.isEmpty()
                                                            ? "."
                                                            : ", or look back at an event with --event.")));
        }
        Optional<EventPlan> trial = scenario.isRecorded() ? Optional.empty() : named(name, progress);
        if (trial.isEmpty() && !names.contains(name)) {
            throw new BadInputException("No event is called \"" + Words.clip(name, 60) + "\"."
                    + (names.isEmpty() ? "" : " Did you mean \"" + Words.nearest(name, names) + "\"?"));
        }
        return trial.orElseGet(() -> at(names.lastIndexOf(name), progress));
    }

    /** The plan of a learning event: a look back once it is closed. */
    public EventPlan at(int step, Progress progress) {
        return scenario.isRecorded() && basis.record(step).status() != Status.CLOSED
                ? draft(step, progress)
                : past(step, progress);
    }

    /**
     * The plan of the recorded event or the trial that the planner is filling in, if the run has reached it and it has a
     * forecast or an issued plan. An event that closed on today's supply stays a draft until what it got is recorded.
     */
    public Optional<EventPlan> named(String name, Progress progress) {
        EventRecord record = Journal.record(scenario, name);
        if (!record.event().hasForecast() && !record.isIssued()) {
            return Optional.empty();
        }
        if (!scenario.isRecorded()) {
            return next(progress);
        }
        return Optional.of(Journal.placeOf(scenario, name))
                .filter(step -> step < basis.steps().size())
                .map(step -> record.awaitsSent() ? draft(step, progress) : at(step, progress));
    }

    /** The amounts of {@link #at}. All are NaN if there is no such plan. */
    public Allocation amountsAt(int step, Progress progress) {
        if (!scenario.isRecorded()
                || basis.record(step).status() == Status.CLOSED
                || !basis.record(step).event().hasForecast()
                || scenario.supplies().hasItems()
                || (isAsReplayed(step) && basis.record(step).item().fixed().isEmpty())) {
            return basis.steps().get(step).plan();
        }
        try {
            return draft(step, progress).amounts();
        } catch (BadInputException impossible) {
            return new Allocation(
                    DoubleStream.generate(() -> Double.NaN)
                            .limit(scenario.regions().size())
                            .toArray(),
                    0);
        }
    }

    /**
     * Each place's real stock of an item through the event of this name, which may be one that is not recorded yet. The moves
     * are the issued ones, or else the draft's. Empty where the event has no stock, or the run has not reached it.
     */
    public List<StockBook.Account> accounts(String name, String item, Progress progress) {
        int place = Journal.placeOf(scenario, name);
        if (!scenario.isRecorded() || basis.steps().size() < scenario.records().size()) {
            return List.of();
        }
        return locked(
                () -> stock(item).accounts(place < 0 ? scenario.records().size() : place, drafts(item, progress)));
    }

    /** Other plans for an open event than the one to send. None of them changes anything. */
    public WhatIfs whatIfs(EventPlan plan, Progress progress) {
        int step = scenario.isRecorded()
                ? Journal.placeOf(scenario, plan.record().name())
                : basis.steps().size();
        return locked(
                () -> new WhatIfs(basis, step, prepare(step, progress), plan, statements(step, progress), progress));
    }

    /** Makes any search for a plan, now or later, end with the best that it has. That plan says so. */
    public void stopSearching() {
        stopped = true;
    }

    /** How far the search for a plan with vehicles or funds has got, from 0 to 1; NaN while there is none. */
    public double searched() {
        return searched;
    }

    /** How often the run's plans really ran short. */
    public Reliability reliability() {
        Reliability known = reliability;
        if (known == null) {
            known = Reliability.over(
                    basis.tests().isEmpty() ? basis.steps() : basis.tests(),
                    scenario.regions().size());
            reliability = known;
        }
        return known;
    }

    private IntStream open() {
        if (scenario.isRecorded()) {
            return IntStream.range(basis.firstToPlan(), basis.steps().size())
                    .filter(step -> basis.record(step).event().hasForecast());
        }
        EventRecord trial = scenario.ledger().trial();
        boolean isComplete =
                basis.steps().size() + basis.tests().size() == scenario.learningEvents() + scenario.testEvents();
        return trial != null && trial.event().hasForecast() && isComplete
                ? IntStream.of(basis.steps().size())
                : IntStream.empty();
    }

    private EventPlan draft(int step, Progress progress) {
        return locked(() -> {
            EventPlan plan = drafts.get(step);
            if (plan == null) {
                Draft draft = prepare(step, progress);
                Allocation replayed =
                        isAsReplayed(step) ? basis.steps().get(step).plan() : null;
                try {
                    plan = statements(step, progress)
                            .ofDraft(new DraftSolution(draft, replayed, watched(progress), () -> stopped));
                } finally {
                    searched = Double.NaN;
                }
                drafts.put(step, plan);
            }
            return plan;
        });
    }

    private Draft prepare(int step, Progress progress) {
        SeasonStock season = SeasonStock.before(
                        scenario,
                        step,
                        earlier -> draft(earlier, progress).amounts().total())
                .orElse(null);
        return new Draft(
                scenario,
                CancellableSolver.timeline(scenario, progress)
                        .round(basis.record(step).event(), step),
                basis.trust(step),
                scenario.supplies().names().stream()
                        .map(item -> stock(item).draft(step, season, drafts(item, progress)))
                        .toList(),
                Draft.fairnessOf(scenario.supplies()),
                season,
                () -> holdBack(progress));
    }

    /** Whether the run has planned the event on just what it really has, so that the plan need not be made again. */
    private boolean isAsReplayed(int step) {
        return scenario.isRecorded()
                && scenario.season() == null
                && scenario.supplies().equals(Supplies.NONE)
                && !(scenario.supplyAt(step).isStock() && StockBook.rollsOn(scenario));
    }

    private Statements statements(int step, Progress progress) {
        List<Statements.Actual> items = scenario.supplies().names().stream()
                .map(item -> {
                    ItemStock stock = stock(item);
                    ItemStock.Drafts earlier = drafts(item, progress);
                    return new Statements.Actual(
                            item,
                            stock.view(),
                            stock.sent(step, earlier).orElse(null),
                            event -> locked(() -> stock.accounts(event, earlier)));
                })
                .toList();
        return new Statements(basis, step, reliability(), items);
    }

    private ItemStock stock(String item) {
        return stocks.computeIfAbsent(item, name -> new ItemStock(basis, name));
    }

    private ItemStock.Drafts drafts(String item, Progress progress) {
        return step -> draft(step, progress).own().forItem(item).moves();
    }

    private Progress watched(Progress progress) {
        return new Progress() {
            @Override
            public void report(long done, long total) {
                searched = (double) done / total;
                progress.report(done, total);
            }

            @Override
            public boolean isCancelled() {
                return progress.isCancelled();
            }
        };
    }

    private EventPlan past(int step, Progress progress) {
        return locked(() -> {
            EventPlan plan = past.get(step);
            if (plan == null) {
                plan = statements(step, progress).ofPast();
                past.keySet().stream()
                        .limit(Math.max(0, past.size() + 1 - PAST_KEPT))
                        .toList()
                        .forEach(past::remove);
                past.put(step, plan);
            }
            return plan;
        });
    }

    private synchronized HoldBack holdBack(Progress progress) {
        if (holdBack == null) {
            holdBack = HoldBack.of(scenario, basis.learned(), Objects.requireNonNull(scenario.season()), progress);
        }
        return holdBack;
    }

    private <T> T locked(Supplier<T> work) {
        try {
            lock.lockInterruptibly();
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        }
        try {
            return work.get();
        } finally {
            lock.unlock();
        }
    }
}
