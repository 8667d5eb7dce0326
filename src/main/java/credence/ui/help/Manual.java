package credence.ui.help;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The bundled manual: its contents page, the pages in the order listed there, and then any that those link to. */
record Manual(List<ManualPage> pages) {
    Manual {
        pages = List.copyOf(pages);
    }

    static Manual load() {
        List<String> files = new ArrayList<>(List.of(Address.CONTENTS.file()));
        List<ManualPage> pages = new ArrayList<>();
        for (int next = 0; next < files.size(); next++) {
            String file = files.get(next);
            resource(file)
                    .map(url -> new ManualPage(file, Markdown.parse(read(url))))
                    .ifPresent(page -> {
                        pages.add(page);
                        page.links().stream()
                                .map(Address::file)
                                .filter(linked -> !files.contains(linked))
                                .forEachOrdered(files::add);
                    });
        }
        return new Manual(pages);
    }

    /** A page or an image, by its path inside the manual. */
    static Optional<URL> resource(String path) {
        return Optional.ofNullable(Manual.class.getResource("/credence/manual/" + path));
    }

    Optional<ManualPage> page(String file) {
        return pages.stream().filter(page -> page.file().equals(file)).findFirst();
    }

    private static String read(URL page) {
        try (InputStream in = page.openStream()) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
