package credence.ui.model;

import credence.scenario.BadInputException;
import credence.scenario.Scenario;
import credence.study.LearningCache;
import credence.study.Parallel;
import credence.study.Progress;
import credence.study.Result;
import credence.study.Study;
import java.util.Optional;
import java.util.concurrent.Executor;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyDoubleProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import org.jspecify.annotations.Nullable;

/** Keeps a result in step with the document, by running it in the background. */
public final class Runner {
    /** After an edit the old charts stay, marked out of date, unless the new run is still going after this long. */
    private static final long PATIENCE_NANOS = 1_000_000_000;

    private final Document document;
    private final Job<Result> job;
    private final LearningCache learned = new LearningCache();
    private final ReadOnlyObjectWrapper<@Nullable Result> result = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyStringWrapper failure = new ReadOnlyStringWrapper("");
    private final BooleanBinding outOfDate;

    Runner(Document document, Executor executor) {
        this.document = document;
        this.job = new Job<>(executor);
        this.outOfDate = Bindings.createBooleanBinding(
                () -> {
                    Result shown = result.get();
                    return shown != null && !shown.scenario().equals(document.scenario());
                },
                result,
                document.scenarioProperty());
        document.scenarioProperty().addListener((property, old, edited) -> start(PATIENCE_NANOS));
    }

    /** The newest result, whole or so far. It may be of an earlier scenario: see {@link #outOfDate}. */
    public ReadOnlyObjectProperty<@Nullable Result> resultProperty() {
        return result.getReadOnlyProperty();
    }

    /** The finished result of the inputs as they are now, if there is one. */
    public Optional<Result> current() {
        return Optional.ofNullable(result.get()).filter(shown -> shown.isComplete() && !outOfDate.get());
    }

    public BooleanExpression outOfDate() {
        return outOfDate;
    }

    public ReadOnlyBooleanProperty runningProperty() {
        return job.runningProperty();
    }

    public ReadOnlyDoubleProperty progressProperty() {
        return job.progressProperty();
    }

    /** Why the last run failed; empty if it did not. */
    public ReadOnlyStringProperty failureProperty() {
        return failure.getReadOnlyProperty();
    }

    void start() {
        start(0);
    }

    void stop() {
        job.cancel();
    }

    /** Drops a result that is of another document altogether. */
    void forget() {
        if (outOfDate.get()) {
            result.set(null);
        }
    }

    private void start(long patience) {
        Scenario scenario = document.scenario();
        long due = System.nanoTime() + patience;
        failure.set("");
        // A tab that still waits for a plan of the old inputs could not show the new one.
        Optional.ofNullable(result.get()).ifPresent(old -> old.plans().stopSearching());
        job.stream(
                (progress, publish) -> withTodaysPlan(
                        Study.runOn(Parallel.everyCore(), learned, scenario, progress, publish), progress),
                partial -> {
                    if (result.get() == null || System.nanoTime() - due >= 0) {
                        result.set(partial);
                    }
                },
                result::set,
                message -> {
                    failure.set(message);
                    result.set(null);
                });
    }

    /** Several tabs show it, and a season's can take long, so it is made where the next edit or Stop cancels it. */
    private static Result withTodaysPlan(Result result, Progress progress) {
        try {
            // A search with vehicles shows its own progress, and can be cut short.
            if (!result.scenario().supplies().hasItems()) {
                result.plans().next(progress.silent());
            }
            return result;
        } catch (BadInputException impossible) {
            // Each tab that asks for it says why.
            return result;
        }
    }
}
