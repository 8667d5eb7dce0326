package credence.ui.help;

import credence.scenario.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.commonmark.ext.gfm.tables.TableBody;
import org.commonmark.ext.gfm.tables.TableRow;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;

/**
 * What a search can find: a heading, a paragraph, a row of a table or a block of code.
 *
 * @param subject a heading's words or a row's first cell, and empty for the others
 */
record Passage(ManualPage page, Node block, String subject, String text) {
    private static final int EXCERPT = 80;
    private static final int LEAD = 20;

    static List<Passage> all(Manual manual) {
        List<Passage> passages = new ArrayList<>();
        for (ManualPage page : manual.pages()) {
            Markdown.all(page.document(), Node.class)
                    .filter(Passage::isPassage)
                    .forEach(block -> passages.add(new Passage(
                            page, block, subjectOf(block), Markdown.text(block).replaceAll("\\s+", " "))));
        }
        return passages;
    }

    /** Those with every word. What defines the words comes before what only uses them, and the glossary first. */
    static List<Passage> search(List<Passage> passages, Query query) {
        return passages.stream()
                .filter(passage -> query.isIn(passage.text()))
                .sorted(Comparator.comparing((Passage passage) -> !passage.defines(query))
                        .thenComparing(passage -> !query.isPhraseIn(passage.subject()))
                        .thenComparing(passage -> !query.isIn(passage.subject()))
                        .thenComparing(passage -> !passage.isInGlossary())
                        .thenComparing(passage -> !query.isPhraseIn(passage.text()))
                        .thenComparing(passage -> query.isIn(passage.subject())
                                ? passage.subject().length()
                                : 0))
                .toList();
    }

    /** A line or two from just before the first match. */
    String excerpt(Query query) {
        int first = query.matches(text).stream()
                .mapToInt(match -> match.start())
                .findFirst()
                .orElse(0);
        int from = first < 2 * LEAD ? 0 : text.lastIndexOf(' ', first - LEAD) + 1;
        return (from > 0 ? "…" : "") + Words.clip(text.substring(from), EXCERPT);
    }

    private boolean isInGlossary() {
        return page.file().equals(Address.GLOSSARY.file());
    }

    /** An entry of the glossary lists its names with commas between. */
    private boolean defines(Query query) {
        return isInGlossary()
                && block instanceof TableRow
                && Arrays.stream(subject.split(",", -1)).anyMatch(query::isAllOf);
    }

    private static boolean isPassage(Node node) {
        return node instanceof Heading
                || node instanceof Paragraph
                || node instanceof FencedCodeBlock
                || node instanceof IndentedCodeBlock
                || node.getParent() instanceof TableBody;
    }

    private static String subjectOf(Node block) {
        if (block instanceof TableRow) {
            return Markdown.text(block.getFirstChild());
        }
        return block instanceof Heading ? Markdown.text(block) : "";
    }
}
