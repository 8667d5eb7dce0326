package credence.cli;

import org.apache.commons.text.WordUtils;

/** Sentences on standard output, wrapped to a readable width. */
final class Prose {
    private static final int WIDTH = 100;

    private Prose() {}

    /** Each paragraph starts a line; an empty one leaves a line blank. */
    static void say(Terminal terminal, String... paragraphs) {
        for (String paragraph : paragraphs) {
            terminal.out().println(WordUtils.wrap(paragraph, WIDTH));
        }
    }
}
