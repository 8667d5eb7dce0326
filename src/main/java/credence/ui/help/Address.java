package credence.ui.help;

import java.util.Optional;

/**
 * A place in the manual.
 *
 * @param file a page's file name, such as {@code tour.md}
 * @param anchor a heading's id, or empty for the top of the page
 */
record Address(String file, String anchor) {
    static final Address CONTENTS = new Address("README.md", "");
    static final Address GLOSSARY = new Address("glossary.md", "");

    /** Where a link on a page leads, or nothing if that is outside the manual, whose pages share one folder. */
    static Optional<Address> ofLink(String page, String destination) {
        String[] parts = destination.split("#", 2);
        String file = parts[0].isEmpty() ? page : parts[0];
        return file.endsWith(".md") && !file.contains("/")
                ? Optional.of(new Address(file, parts.length > 1 ? parts[1] : ""))
                : Optional.empty();
    }
}
