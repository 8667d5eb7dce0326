package credence.study.plan;

import credence.allocation.Allocation;
import credence.allocation.Move;
import credence.scenario.BadInputException;
import credence.scenario.Journal;
import credence.scenario.Scenario;
import credence.scenario.StockBook;
import credence.scenario.Timeline;
import credence.scenario.Words;
import credence.scenario.ledger.AfterEvent;
import credence.scenario.ledger.EventRecord;
import credence.scenario.ledger.Status;
import credence.scenario.ledger.Supply;
import credence.study.Progress;
import credence.study.RealStock;
import credence.study.Reliability;
import credence.study.Step;
import credence.study.season.HoldBack;
import credence.trust.Round;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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
    private final List<RealStock> stocks = new ArrayList<>();
    private @Nullable HoldBack holdBack;
    private volatile @Nullable Reliability reliability;

    public Plans(PlanBasis basis) {
        this.basis = basis;
        this.scenario = basis.scenario();
    }

    /**
     * Today's plan: for a simulation's trial, or for the first event after the last outcome that has a forecast.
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
                                    : "The plan has no forecast that is waiting for its outcome. Add the next event's with 'credence add'"
                                            + (names.isEmpty() ? "." : ", or look back at an event with --event.")));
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
        if (!record.event().hasForecast() && record.item().dispatch() == null) {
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
                || (basis.record(step).item().fixed().isEmpty() && scenario.season() == null && !scenario.hasStock())) {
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
     * Each place's real stock through the event of this name, which may be one that is not recorded yet. The moves are the
     * issued ones, or else the draft's. Empty where the event has no stock, or the run has not reached it.
     */
    public List<StockBook.Account> accounts(String name, Progress progress) {
        EventRecord record = Journal.record(scenario, name);
        int place = Journal.placeOf(scenario, name);
        int step = place < 0 ? scenario.records().size() : place;
        if (!scenario.isRecorded() || basis.steps().size() < scenario.records().size()) {
            return List.of();
        }
        return locked(() -> {
            RealStock real = stockBefore(step, progress);
            if (!(real.supplyOf(record) instanceof Supply.Stock stock)) {
                return List.of();
            }
            AfterEvent next = scenario.ledger().records().stream()
                    .skip(step + 1L)
                    .flatMap(later -> real.supplyOf(later) instanceof Supply.Stock its
                            ? Stream.of(its.carried())
                            : Stream.empty())
                    .findFirst()
                    .orElse(scenario.settings().afterEvent());
            return place < 0
                    ? real.book().accounts(stock, record.item(), List.of(), region -> Double.NaN, next)
                    : real.book()
                            .accounts(
                                    stock,
                                    record.item(),
                                    real.sent().map(Allocation::moves).orElseGet(() -> unsent(step, progress)),
                                    real.needed(record, medians(step)),
                                    step < StockBook.operationStart(scenario.ledger()) ? AfterEvent.RETURNS : next);
        });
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
            return IntStream.range(scenario.ledger().nextPlace(), basis.steps().size())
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
                StockBook book =
                        scenario.isRecorded() ? stockBefore(step, progress).book() : StockBook.opening(scenario);
                Optional<SeasonStock> season = SeasonStock.before(
                        scenario,
                        step,
                        earlier -> draft(earlier, progress).amounts().total());
                Draft draft = new Draft(basis, step, book, season.orElse(null), () -> holdBack(progress), progress);
                plan = new Statements(basis, step, reliability())
                        .ofDraft(draft, StockWords.of(scenario, step, earlier -> accounts(earlier, progress)));
                drafts.put(step, plan);
            }
            return plan;
        });
    }

    private EventPlan past(int step, Progress progress) {
        return locked(() -> {
            EventPlan plan = past.get(step);
            if (plan == null) {
                List<StockBook.Account> accounts = basis.sent(step).isPresent()
                        ? accounts(basis.record(step).name(), progress)
                        : List.of();
                plan = new Statements(basis, step, reliability()).ofPast(accounts);
                past.keySet().stream()
                        .limit(Math.max(0, past.size() + 1 - PAST_KEPT))
                        .toList()
                        .forEach(past::remove);
                past.put(step, plan);
            }
            return plan;
        });
    }

    private RealStock stockBefore(int step, Progress progress) {
        if (stocks.isEmpty()) {
            stocks.add(new RealStock(scenario, new Timeline(scenario)));
        }
        while (stocks.size() <= step) {
            progress.checkCancelled();
            int last = stocks.size() - 1;
            RealStock next = stocks.get(last).next(() -> unsent(last, progress), medians(last));
            stocks.add(next);
        }
        return stocks.get(step);
    }

    /** An event that is still to be issued is taken to follow its draft. One that was passed over moved nothing. */
    private List<Move> unsent(int step, Progress progress) {
        return step >= scenario.ledger().nextPlace()
                        && basis.record(step).event().hasForecast()
                ? draft(step, progress).amounts().moves()
                : List.of();
    }

    /** The event is read only if one is asked for. */
    private IntToDoubleFunction medians(int step) {
        Map<Integer, Round> read = new HashMap<>();
        return region -> read.computeIfAbsent(step, index -> new Timeline(scenario).round(index))
                .median(region, basis.trust(step));
    }

    private HoldBack holdBack(Progress progress) {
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
