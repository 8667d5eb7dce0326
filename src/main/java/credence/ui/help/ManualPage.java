package credence.ui.help;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.commonmark.ext.heading.anchor.IdGenerator;
import org.commonmark.node.Heading;
import org.commonmark.node.Link;
import org.commonmark.node.Node;

/** One page of the manual, parsed. */
record ManualPage(String file, Node document) {
    String title() {
        return Markdown.all(document, Heading.class)
                .findFirst()
                .map(Markdown::text)
                .orElse(file);
    }

    /** The headings by the ids that GitHub gives them, so that a link works both there and here. */
    Map<String, Heading> headings() {
        IdGenerator ids = IdGenerator.builder().build();
        Map<String, Heading> headings = new LinkedHashMap<>();
        Markdown.all(document, Heading.class)
                .forEach(heading -> headings.put(ids.generateId(Markdown.text(heading)), heading));
        return headings;
    }

    /** The links that stay inside the manual. */
    List<Address> links() {
        return Markdown.all(document, Link.class)
                .flatMap(link -> Address.ofLink(file, link.getDestination()).stream())
                .toList();
    }
}
