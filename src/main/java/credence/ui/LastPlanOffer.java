package credence.ui;

import atlantafx.base.theme.Styles;
import credence.scenario.Words;
import credence.ui.control.Ui;
import credence.ui.document.DocumentFiles;
import credence.ui.model.Document;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;

/** While the example of a launch is on show, offers the file that was last opened or saved. */
final class LastPlanOffer {
    private LastPlanOffer() {}

    /** Empty if no recent file is still there. */
    static Optional<Node> of(Document document, DocumentFiles files) {
        return files.recent().stream().filter(Files::exists).findFirst().map(file -> offer(file, document, files));
    }

    private static Node offer(Path file, Document document, DocumentFiles files) {
        Button open = Ui.button(
                "Continue with " + Words.clip(String.valueOf(file.getFileName()), 40),
                Feather.FOLDER,
                () -> files.guard(() -> files.open(file)));
        Ui.explained(Ui.styled(open, Styles.ACCENT, Styles.SMALL, "inline"), "Open " + file);
        HBox offer = Ui.styled(
                Ui.row(Ui.caption("This is an example.", "muted"), Ui.named(open, "last-plan")), "last-plan-offer");
        offer.visibleProperty()
                .bind(document.openings()
                        .isEqualTo(0)
                        .and(document.fileProperty().isNull()));
        offer.managedProperty().bind(offer.visibleProperty());
        return offer;
    }
}
