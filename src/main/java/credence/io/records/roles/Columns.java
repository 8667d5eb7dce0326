package credence.io.records.roles;

import credence.io.records.Notice;
import credence.io.records.Role;
import credence.io.records.Role.Kind;
import credence.io.records.TableChoices;
import credence.io.records.cells.Cells;
import credence.io.records.cells.TableFile;
import credence.io.records.header.ColumnName;
import credence.io.records.header.Header;
import credence.scenario.BadInputException;
import credence.scenario.Words;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A table's header and what each of its columns holds. Internal.
 *
 * @param notSources the columns of numbers that were passed over as codes, coordinates and the like
 * @param notices what was guessed
 */
public record Columns(
        Header header, List<Role> roles, List<ColumnName> names, List<Integer> notSources, List<Notice> notices) {
    /** Works while the roles are incomplete, so that they can be shown and mended. */
    public static Columns of(TableFile table, TableChoices choices) throws IOException {
        return RoleGuess.of(Header.of(table, choices), choices);
    }

    public int[] all(Kind kind) {
        return IntStream.range(0, roles.size())
                .filter(column -> roles.get(column).kind() == kind)
                .toArray();
    }

    /** The first column of a kind, or -1. */
    public int first(Kind kind) {
        return Arrays.stream(all(kind)).findFirst().orElse(-1);
    }

    public boolean has(Kind kind) {
        return first(kind) >= 0;
    }

    public boolean hasStock() {
        return has(Kind.ON_HAND) || has(Kind.RECEIVED);
    }

    public int[] amounts() {
        return IntStream.range(0, roles.size())
                .filter(column -> roles.get(column).isNumeric())
                .toArray();
    }

    /** Whose number a column holds by its header, or nothing. A role that the user gave may not be the header's. */
    public String owner(int column) {
        ColumnName name = names.get(column);
        Kind kind = roles.get(column).kind();
        if (kind == Kind.FORECAST) {
            return name.is(Kind.FORECAST) || name.role().level() == 0.5 ? name.owner() : header.name(column);
        }
        if (!name.is(Kind.FORECAST) || kind == Kind.ACTUAL) {
            return name.owner();
        }
        int forecast = Arrays.stream(all(Kind.FORECAST))
                .filter(other -> other < column)
                .max()
                .orElse(-1);
        return forecast < 0 ? "" : owner(forecast);
    }

    /** Refuses a choice that names no column of this table. */
    public void checkNames(TableChoices choices) {
        Stream.concat(choices.roles().keySet().stream(), choices.where().keySet().stream())
                .sorted()
                .filter(given -> header.find(given) < 0)
                .findFirst()
                .ifPresent(given -> {
                    throw new BadInputException(header.place() + ": there is no column " + Cells.quote(given)
                            + ". Did you mean " + Cells.quote(Words.nearest(given, header.names())) + "?");
                });
    }

    /** The error for a table that lacks a kind of column. */
    public BadInputException lacking(Kind kind) {
        String word = kind.key();
        return Notice.of(header.place() + ": no column holds the " + word + ". The header has "
                        + Cells.quoteAll(header.names()) + ". Head one \"" + word + "\", or give a column that role.")
                .withOption("The option is --column NAME=" + word + ".")
                .refusal();
    }

    /** The error for two columns that say the same. */
    public BadInputException repeated(int first, int second) {
        return Notice.of(header.place() + ": columns " + (first + 1) + " and " + (second + 1) + ", "
                        + header.quoted(first)
                        + " and " + header.quoted(second) + ", hold the same thing ("
                        + roles.get(second).label()
                        + "). Rename or remove one, or give it another role.")
                .withOption("To pass over the second, use --column \"#" + (second + 1) + "=ignore\".")
                .withAction("Pass over the second", choices -> choices.with(second, Role.of(Kind.IGNORE)))
                .refusal();
    }

    /** Says which columns were not taken for sources and why, and offers them back. */
    public Notice notTakenForSources(List<Integer> columns, String reason, Function<String, Notice> kind) {
        Notice notice = kind.apply("Not taken for " + (columns.size() == 1 ? "a source: column " : "sources: columns ")
                        + Words.list(columns.stream().map(header::quoted).toList()) + ". " + reason)
                .withOption("To take one back, use --column " + Cells.quote(header.name(columns.get(0)) + "=forecast")
                        + ".");
        for (int column : columns.subList(0, Math.min(4, columns.size()))) {
            notice = notice.withAction(
                    "Use " + Words.clip(header.name(column), 20),
                    choices -> choices.with(column, Role.of(Kind.FORECAST)));
        }
        return notice;
    }
}
