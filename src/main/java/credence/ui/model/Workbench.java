package credence.ui.model;

import credence.chart.Exhibit;
import credence.chart.Look;
import credence.chart.Palette;
import credence.scenario.Scenario;
import credence.study.Pin;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.ThreadFactory;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.ObjectBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** The model that every part of the window shares. */
public final class Workbench implements AutoCloseable {
    private static final double PRESENTATION_SCALE = 1.45;

    private final ExecutorService background = Executors.newCachedThreadPool(daemons("credence-background"));
    private final ExecutorService cores =
            Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors(), daemons("credence-core"));
    private final Document document;
    private final Runner runner;
    private final Playback playback;
    private final ObservableList<Pin> pins = FXCollections.observableArrayList();
    private final BooleanProperty dark = new SimpleBooleanProperty();
    private final BooleanProperty presenting = new SimpleBooleanProperty();
    private final BooleanProperty panelShown = new SimpleBooleanProperty(true);
    private final ObjectBinding<Look> look = Bindings.createObjectBinding(
            () -> new Look(dark.get() ? Palette.DARK : Palette.LIGHT, presenting.get() ? PRESENTATION_SCALE : 1),
            dark,
            presenting);
    private final StringProperty notice = new SimpleStringProperty("");
    private final DoubleProperty reading = new SimpleDoubleProperty();
    private final StringProperty pickedRegion = new SimpleStringProperty("");
    private final Map<String, Exhibit> exhibits = new LinkedHashMap<>();
    private int pinned;

    public Workbench(Scenario first) {
        document = new Document(first);
        runner = new Runner(document, background);
        playback = new Playback(runner);
        presenting.addListener((property, old, on) -> panelShown.set(!on));
        document.scenarioProperty().addListener((property, old, edited) -> exhibits.clear());
        document.openings().addListener((property, old, count) -> {
            pins.clear();
            pickedRegion.set("");
            runner.forget();
            playback.toEnd();
            runner.start();
        });
    }

    public Document document() {
        return document;
    }

    public Scenario scenario() {
        return document.scenario();
    }

    public Runner runner() {
        return runner;
    }

    public Playback playback() {
        return playback;
    }

    /** Threads for {@link Job}s; there is always one free. */
    public Executor background() {
        // A view may still ask for work that was waiting when the window closed.
        return work -> {
            if (!background.isShutdown()) {
                background.execute(work);
            }
        };
    }

    /** One thread a core, for the parts of parallel work. Never wait for one part inside another. */
    public ExecutorService cores() {
        return cores;
    }

    public ObservableList<Pin> pins() {
        return pins;
    }

    /** Keeps the current result, if it is finished, to compare later runs with. */
    public void pin() {
        runner.current()
                .ifPresentOrElse(
                        result -> {
                            if (pins.stream()
                                    .noneMatch(pin -> pin.result().scenario().equals(result.scenario()))) {
                                pins.add(new Pin("Pin " + ++pinned, result));
                            }
                            say("Pinned. Change an input, and see both runs under Compare.");
                        },
                        () -> say("Only a finished run can be pinned."));
    }

    public BooleanProperty darkProperty() {
        return dark;
    }

    /** Large type and thick lines, for a room. */
    public BooleanProperty presentingProperty() {
        return presenting;
    }

    public BooleanProperty panelShownProperty() {
        return panelShown;
    }

    public ObservableValue<Look> look() {
        return look;
    }

    /** The name of the region that the tabs single out, or empty. An edit may have left no region of that name. */
    public StringProperty pickedRegionProperty() {
        return pickedRegion;
    }

    /** Puts a passing message in the status bar. */
    public void say(String message) {
        notice.set("");
        notice.set(message);
    }

    /** The share of a file that has been read while one is being opened, and otherwise 0. Internal. */
    public DoubleProperty readingProperty() {
        return reading;
    }

    public ReadOnlyStringProperty noticeProperty() {
        return notice;
    }

    /** Offers a further study to the report, in place of any of the same title, if it is of the inputs as they are now. */
    public void exhibit(Scenario madeFrom, Exhibit exhibit) {
        if (madeFrom.equals(scenario())) {
            exhibits.put(exhibit.title(), exhibit);
        }
    }

    /** The further studies of the current inputs. An edit drops them. */
    public List<Exhibit> exhibits() {
        return List.copyOf(exhibits.values());
    }

    @Override
    public void close() {
        playback.stop();
        background.shutdownNow();
        cores.shutdownNow();
    }

    private static ThreadFactory daemons(String name) {
        return work -> {
            Thread thread = new Thread(work, name);
            thread.setDaemon(true);
            return thread;
        };
    }
}
