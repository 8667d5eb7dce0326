package credence.bench;

import credence.cli.Main;
import java.util.concurrent.CompletableFuture;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.scene.Scene;
import javafx.scene.control.TabPane;
import javafx.stage.Window;

/** Launches the product, and probes the interface thread from the first chart until each tab has been opened once. */
public final class TabOpenings {
    private TabOpenings() {}

    public static void main(String[] args) {
        CompletableFuture<Scene> charted = new CompletableFuture<>();
        Window.getWindows().addListener((InvalidationListener) windows -> {
            Scene scene = Window.getWindows().get(0).getScene();
            Paint.afterChart(scene, () -> charted.complete(scene));
        });
        new Thread(() -> Main.main(new String[0])).start();
        Scene scene = charted.join();
        Blocks blocks = new Blocks("just after the first chart");
        Readings.pause(3000);
        TabPane tabs = (TabPane) CompletableFuture.supplyAsync(() -> scene.lookup("#tabs"), Platform::runLater)
                .join();
        for (int place = 1; place < tabs.getTabs().size(); place++) {
            int tab = place;
            blocks.during("first opening " + tabs.getTabs().get(tab).getText());
            Platform.runLater(() -> tabs.getSelectionModel().select(tab));
            Readings.pause(1200);
        }
        blocks.send();
        Runtime.getRuntime().halt(0);
    }
}
