package credence.ui.help;

import credence.ui.control.Ui;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.stream.Stream;
import javafx.scene.AccessibleRole;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.StrongEmphasis;

/**
 * Sets the words of a paragraph, a heading or a cell, with its links and with what was searched for marked.
 *
 * @param page the file that the words are in
 */
record InlineText(String page, Query query, Consumer<Address> onLink) {
    TextFlow flow(Node block, String... classes) {
        TextFlow flow = Ui.styled(new TextFlow(), classes);
        flow.getChildren().setAll(runs(block).toList());
        return flow;
    }

    /** Words with no markup. */
    List<Text> marked(String words) {
        List<Text> runs = new ArrayList<>();
        int from = 0;
        for (MatchResult match : query.matches(words)) {
            runs.add(run(words.substring(from, match.start())));
            runs.add(Ui.styled(run(match.group()), "match"));
            from = match.end();
        }
        runs.add(run(words.substring(from)));
        return runs;
    }

    private Stream<Text> runs(Node node) {
        Optional<Address> address =
                node instanceof Link link ? Address.ofLink(page, link.getDestination()) : Optional.empty();
        if (address.isPresent()) {
            return Stream.of(link(Markdown.text(node), address.get()));
        }
        Stream<Text> runs = node.getFirstChild() == null
                ? marked(Markdown.text(node)).stream()
                : Markdown.children(node).flatMap(this::runs);
        if (node instanceof Code) {
            return runs.map(run -> Ui.styled(run, "code"));
        } else if (node instanceof StrongEmphasis) {
            return runs.map(run -> Ui.styled(run, "strong"));
        } else if (node instanceof Emphasis) {
            return runs.map(run -> Ui.styled(run, "emphasis"));
        } else if (node instanceof Link link
                && link.getDestination().contains("://")
                && !Markdown.text(link).equals(link.getDestination())) {
            // The window cannot go outside the manual, so it says where the link leads.
            return Stream.concat(runs, Stream.of(run(" (" + link.getDestination() + ")")));
        }
        return runs;
    }

    /** Not a Hyperlink, which cannot break across lines. */
    private Text link(String words, Address address) {
        Text link = Ui.styled(run(words), "link");
        link.setAccessibleRole(AccessibleRole.HYPERLINK);
        link.setFocusTraversable(true);
        link.setOnMouseClicked(click -> onLink.accept(address));
        link.setOnKeyPressed(key -> {
            if (key.getCode() == KeyCode.ENTER) {
                onLink.accept(address);
            }
        });
        return link;
    }

    private static Text run(String words) {
        return Ui.styled(new Text(words), "words");
    }
}
