package credence.ui.records;

import credence.io.records.Notice;
import credence.io.records.Question;
import credence.io.records.Role;
import credence.io.records.TableChoices;
import credence.io.records.TablePreview;
import credence.ui.control.Ui;
import credence.ui.model.Job;
import credence.ui.model.Workbench;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;

/** A table in the import dialog. Every choice reads it again. */
final class TableOrigin implements Origin {
    private static final Question.Answer AUTOMATIC = new Question.Answer("", "Automatic");
    private static final Set<Role.Kind> ONE_COLUMN = Set.of(
            Role.Kind.SOURCE,
            Role.Kind.STATISTIC,
            Role.Kind.SAMPLE,
            Role.Kind.BUDGET,
            Role.Kind.AS_OF,
            Role.Kind.ON_HAND,
            Role.Kind.RECEIVED,
            Role.Kind.ITEM);

    private final Path file;
    private final boolean isPart;
    private final int leadTime;
    private final Host host;
    private final SavedLayouts layouts;
    private final Job<Optional<TableChoices>> recalling;
    private final Job<TablePreview> previewing;
    private final PreviewTable table = new PreviewTable(this::assign);
    private final Map<Question, DropDown<Question.Answer>> choosers = new EnumMap<>(Question.class);
    private final Node sheet = question(Question.SHEET, "The sheet that holds the records.");
    private final Node encoding =
            question(Question.ENCODING, "The code page that the file was saved in. Change it if names look wrong.");
    private final FlowPane made = new FlowPane(18, 4);
    private final VBox view;
    private TableChoices choices = TableChoices.NONE;
    private List<String> headers = List.of();
    private boolean lookedUp;
    private boolean recalled;

    TableOrigin(Path file, boolean isPart, int leadTime, Workbench workbench, SavedLayouts layouts, Host host) {
        this.layouts = layouts;
        recalling = new Job<>(workbench.background());
        this.file = file;
        this.isPart = isPart;
        this.leadTime = leadTime;
        this.host = host;
        previewing = new Job<>(workbench.background());
        HBox questions = Ui.row(
                sheet,
                encoding,
                question(Question.DECIMAL_MARK, "How to read a number such as 1,234, which could mean two things."),
                question(Question.DATE_ORDER, "How to read a date such as 03/04/2026, which could mean two days."));
        questions.setSpacing(18);
        Ui.reveal(sheet, false);
        Ui.reveal(encoding, false);
        view = new VBox(Ui.GAP, questions, made, Ui.growing(table.view()));
    }

    @Override
    public Path path() {
        return file;
    }

    @Override
    public Node view() {
        return view;
    }

    @Override
    public void load() {
        if (lookedUp) {
            read();
            return;
        }
        TableChoices now = choices;
        Consumer<Optional<TableChoices>> adopt = saved -> {
            lookedUp = true;
            recalled = saved.isPresent();
            choices = saved.orElse(now);
            read();
        };
        host.await("Reading…");
        recalling.start(progress -> layouts.recall(file, now), adopt, failure -> adopt.accept(Optional.empty()));
    }

    private void read() {
        TableChoices chosen = choices;
        choosers.forEach((question, chooser) -> {
            if (question != Question.SHEET) {
                List<Question.Answer> options = Stream.concat(Stream.of(AUTOMATIC), question.answers().stream())
                        .toList();
                chooser.show(
                        options,
                        options.stream()
                                .filter(option -> chosen.answer(question).equals(Optional.of(option.value())))
                                .findFirst()
                                .orElse(AUTOMATIC));
            }
        });
        made.getChildren()
                .setAll(Stream.concat(recalled ? Stream.of(asLastTime()) : Stream.empty(), chosen.inWords().stream())
                        .map(choice -> NoticeView.of(choice, "import-choice", undo -> {
                            view.requestFocus();
                            change(undo.change());
                        }))
                        .toList());
        Ui.reveal(made, !made.getChildren().isEmpty());
        table.leaveOut(List.of());
        // Reading fails for the same reason as the preview does, and says why.
        previewing.start(progress -> TablePreview.of(file, chosen), this::show, failure -> table.clear());
        host.read(progress -> Outcome.ofTable(file, chosen, isPart, leadTime, progress));
    }

    @Override
    public void answer(Question question, String value) {
        // Roles go by a column's place, which means nothing on another sheet.
        TableChoices kept = question == Question.SHEET ? choices.withRoles(Map.of()) : choices;
        lookedUp &= question != Question.SHEET;
        choices = kept.with(question, value.isEmpty() ? null : value);
        load();
    }

    @Override
    public void change(UnaryOperator<TableChoices> change) {
        choices = change.apply(choices);
        load();
    }

    @Override
    public TableChoices choices() {
        return choices;
    }

    @Override
    public void found(Outcome.Found found) {
        table.leaveOut(found.notSources());
    }

    @Override
    public void imported() {
        if (!headers.isEmpty()) {
            layouts.remember(headers, choices);
        }
    }

    @Override
    public void close() {
        recalling.cancel();
        previewing.cancel();
    }

    private Notice asLastTime() {
        return Notice.decision("Read with the roles and answers that you gave for these headers last time.")
                .withAction("Forget them", saved -> {
                    recalled = false;
                    return TableChoices.NONE.with(
                            Question.SHEET, saved.answer(Question.SHEET).orElse(null));
                });
    }

    private Node question(Question question, String help) {
        DropDown<Question.Answer> chooser = new DropDown<>(
                "import-" + question.name().toLowerCase(Locale.ROOT).replace('_', '-'),
                question.label(),
                Question.Answer::label,
                answer -> answer(question, answer.value()));
        chooser.view().setPrefWidth(175);
        choosers.put(question, chooser);
        return chooser.captioned(help);
    }

    private void assign(int column, Role role) {
        Map<String, Role> roles = new HashMap<>(choices.roles());
        // A region may have two columns, but a second outcome is a change of mind unless the headers group them.
        if (ONE_COLUMN.contains(role.kind()) || (role.kind() == Role.Kind.ACTUAL && table.count(role) < 2)) {
            roles.values().remove(role);
        }
        change(chosen -> chosen.withRoles(roles).with(column, role));
    }

    private void show(TablePreview preview) {
        headers = preview.headers();
        Ui.reveal(sheet, !preview.sheets().isEmpty());
        Ui.reveal(encoding, preview.sheets().isEmpty());
        Objects.requireNonNull(choosers.get(Question.SHEET))
                .show(
                        preview.sheets().stream()
                                .map(name -> new Question.Answer(name, name))
                                .toList(),
                        new Question.Answer(preview.sheet(), preview.sheet()));
        table.show(preview);
    }
}
