package credence.ui;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import credence.ui.model.Workbench;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import javafx.application.Application;
import javafx.application.ConditionalFeature;
import javafx.application.Platform;
import javafx.collections.ListChangeListener;
import javafx.scene.image.Image;
import javafx.scene.text.Font;
import javafx.stage.Stage;
import javafx.stage.Window;

/** Dresses every window and dialog of the program in the light or the dark theme. */
final class Theme implements AutoCloseable {
    private static final String FONTS = "/com/formdev/flatlaf/fonts/inter/";

    private final Workbench workbench;
    private final ListChangeListener<Window> opened =
            change -> Window.getWindows().forEach(this::dress);

    Theme(Workbench workbench) {
        this.workbench = workbench;
        Window.getWindows().addListener(opened);
        workbench.darkProperty().addListener((property, old, dark) -> apply());
        apply();
    }

    /** Safe on any thread, so that a launch can do it while the window is being built. */
    static void loadFonts() {
        for (String face : List.of("Inter-Regular.otf", "Inter-Bold.otf")) {
            Font.loadFont(Theme.class.getResourceAsStream(FONTS + face), 13);
        }
    }

    static List<Image> icons() {
        return IntStream.of(32, 128)
                .mapToObj(size -> Theme.class.getResource("/credence/icons/credence-" + size + ".png"))
                .filter(Objects::nonNull)
                .map(icon -> new Image(icon.toExternalForm()))
                .toList();
    }

    /** Pop-ups take their owner's style sheets, so only stages need them. */
    void dress(Window window) {
        List<String> sheets = new ArrayList<>(
                List.of(sheet("workbench.css"), sheet(workbench.darkProperty().get() ? "dark.css" : "light.css")));
        if (!Platform.isSupported(ConditionalFeature.TRANSPARENT_WINDOW)) {
            sheets.add(sheet("opaque.css"));
        }
        if (window instanceof Stage
                && window.getScene() != null
                && !window.getScene().getStylesheets().equals(sheets)) {
            window.getScene().getStylesheets().setAll(sheets);
        }
    }

    @Override
    public void close() {
        Window.getWindows().removeListener(opened);
    }

    private void apply() {
        // The binary form of AtlantaFX's style sheet loads several times faster than the text.
        Application.setUserAgentStylesheet(
                (workbench.darkProperty().get() ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheetBSS());

        List.copyOf(Window.getWindows()).forEach(this::dress);
    }

    private static String sheet(String name) {
        return Objects.requireNonNull(Theme.class.getResource(name)).toExternalForm();
    }
}
