package credence.ui.help;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;

/** Parses Markdown, and walks what was parsed. */
final class Markdown {
    private static final Parser PARSER =
            Parser.builder().extensions(List.of(TablesExtension.create())).build();

    private Markdown() {}

    static Node parse(String source) {
        return PARSER.parse(source);
    }

    static Stream<Node> children(Node parent) {
        return Stream.iterate(parent.getFirstChild(), Objects::nonNull, Node::getNext);
    }

    /** Everything of one kind inside a node, in reading order. */
    static <T extends Node> Stream<T> all(Node parent, Class<T> kind) {
        return children(parent)
                .flatMap(child -> Stream.concat(Stream.of(child), all(child, Node.class)))
                .filter(kind::isInstance)
                .map(kind::cast);
    }

    /** The words alone, with no markup. */
    static String text(Node node) {
        if (node instanceof Text text) {
            return text.getLiteral();
        } else if (node instanceof Code code) {
            return code.getLiteral();
        } else if (node instanceof HtmlInline html) {
            return html.getLiteral();
        } else if (node instanceof FencedCodeBlock code) {
            return code.getLiteral().stripTrailing();
        } else if (node instanceof IndentedCodeBlock code) {
            return code.getLiteral().stripTrailing();
        } else if (node instanceof SoftLineBreak) {
            return " ";
        } else if (node instanceof HardLineBreak) {
            return "\n";
        }
        return children(node).map(Markdown::text).collect(Collectors.joining(node instanceof TableRow ? " · " : ""));
    }
}
