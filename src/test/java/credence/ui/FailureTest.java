package credence.ui;

import static org.assertj.core.api.Assertions.assertThat;

import credence.io.Failures;
import credence.scenario.BadInputException;
import credence.ui.control.Dialogs;
import credence.ui.control.ViewPreparer;
import credence.ui.model.Job;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import javafx.scene.control.ButtonType;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class FailureTest extends WindowTest {
    private final Optional<String> usualHome = Optional.ofNullable(System.getProperty("credence.home"));

    @BeforeEach
    void logInTheTestsFolder() {
        System.setProperty("credence.home", home().toString());
    }

    @AfterEach
    void logAsUsual() {
        usualHome.ifPresentOrElse(
                home -> System.setProperty("credence.home", home), () -> System.clearProperty("credence.home"));
    }

    @Test
    void aFaultWhileDrawingClearsTheViewIsOwnedUpToAndIsLogged() {
        enter("#budget", "400");
        Dialogs dialogs = new Dialogs(stage, (owner, want, title, name, kinds) -> Optional.empty());
        Thread.setDefaultUncaughtExceptionHandler(new FailureNotice(dialogs));
        AtomicBoolean cleared = new AtomicBoolean();
        interact(() -> new ViewPreparer(workbench.background(), () -> cleared.set(true)).prepare(() -> {
            throw new IllegalStateException("planted");
        }));
        awaitText(".dialog-pane .content", "a fault in Credence");
        answer("OK");
        assertThat(cleared).isTrue();
        assertThat(scenario().budget()).isEqualTo(400);
        interact(() -> FailureNotice.showLog(dialogs));
        awaitText("#error-log", "IllegalStateException: planted");
        assertThat(text("#error-log")).contains("at credence.ui.FailureTest");
    }

    @Test
    void backgroundWorkLogsItsOwnFaultsAndNotBadInput() {
        assertThat(failureOf(new BadInputException("Raise the budget."))).isEqualTo("Raise the budget.");
        assertThat(Failures.log()).isEmpty();
        assertThat(failureOf(new ArithmeticException("planted"))).contains("a fault in Credence", "errors.log");
        assertThat(Failures.log()).contains("ArithmeticException: planted");
    }

    @Test
    void buttonsAreEnglishWhereNumbersAreGerman() {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.GERMANY);
        try {
            Launcher.speakEnglish();
            assertThat(ButtonType.CANCEL.getText()).isEqualTo("Cancel");
            assertThat(Locale.getDefault(Locale.Category.FORMAT)).isEqualTo(Locale.GERMANY);
        } finally {
            Locale.setDefault(before);
        }
    }

    private String failureOf(RuntimeException failure) {
        AtomicReference<String> said = new AtomicReference<>("");
        interact(() -> new Job<String>(workbench.background())
                .start(
                        progress -> {
                            throw failure;
                        },
                        done -> {},
                        said::set));
        await("the failure", () -> !"".equals(said.get()));
        return String.valueOf(said.get());
    }
}
