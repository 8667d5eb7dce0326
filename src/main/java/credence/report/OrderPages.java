package credence.report;

import credence.chart.Palette;
import credence.scenario.Numbers;
import credence.scenario.Words;
import credence.scenario.items.Load;
import credence.scenario.items.Vehicle;
import credence.scenario.ledger.StatedPlan;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;

/** The orders of one place that sends, numbered as in the whole plan, with lines to sign. */
final class OrderPages {
    /** Where the columns start, in points, and where the last ends. */
    private static final double[] EDGES = {0, 30, 160, 298, 368, Pages.WIDTH};

    private static final double PADDING = 6;
    private static final int MOST_LINES = 4;

    /** As many lines to sign as fit on a page under their order. */
    private static final int MOST_TRIPS = 8;

    private final PlanSheet sheet;
    private final StatedPlan plan;
    private final String sender;
    private final List<Load> orders;
    private final int firstNumber;

    private record Text(TextStyle style, String words) {}

    private OrderPages(PlanSheet sheet, List<Load> orders, int firstNumber) {
        this.sheet = sheet;
        this.plan = sheet.plan();
        this.sender = orders.get(0).from();
        this.orders = orders;
        this.firstNumber = firstNumber;
    }

    /** A part for each place that sends. */
    static List<List<Block>> of(PlanSheet sheet) {
        Map<String, List<Load>> bySender = new LinkedHashMap<>();
        sheet.plan()
                .orders()
                .forEach(order -> bySender.computeIfAbsent(order.from(), place -> new ArrayList<>())
                        .add(order));
        List<List<Block>> parts = new ArrayList<>();
        int number = 1;
        for (List<Load> orders : bySender.values()) {
            parts.add(new OrderPages(sheet, orders, number).blocks());
            number += orders.size();
        }
        return parts;
    }

    /** Such as "40 min" or "2 h 5 min". */
    private static String duration(double hours) {
        long minutes = Math.max(1, Math.round(60 * hours));
        return minutes < 60
                ? minutes + " min"
                : minutes / 60 + " h" + (minutes % 60 == 0 ? "" : " " + minutes % 60 + " min");
    }

    private List<Block> blocks() {
        String title = "Orders from " + sender;
        List<Block> blocks = sheet.head(
                "CREDENCE DISPATCH ORDERS",
                title,
                plan.title() + " · " + plan.settings().labels().name());
        blocks.set(0, blocks.get(0).bookmarked(title));
        blocks.add(FirstPage.lead(summary()));
        Block header = row(
                Stream.of(
                                "No.",
                                "To",
                                "Cargo",
                                hasTrips() ? "Trips" : "",
                                hasTrips() ? "On each trip, about" : "Received by, and date")
                        .map(words -> List.of(new Text(TextStyle.NOTE, words)))
                        .toList(),
                0,
                2);
        Block continued = Block.column(List.of(Block.smallHeading(title + ", continued"), header), 1);
        blocks.add(header.keptWithNext(true));
        for (int place = 0; place < orders.size(); place++) {
            Block row = order(firstNumber + place, orders.get(place));
            // The lines to sign never stand on a page without an order.
            blocks.add(new Block(row.height(), row.painter(), place == orders.size() - 1, continued, ""));
        }
        List<Block> end = new ArrayList<>(List.of(Block.gap(8)));
        end.addAll(OrdersSection.closedRoads(
                plan, road -> road.from().equals(sender) || road.to().equals(sender)));
        if (orders.stream().anyMatch(order -> order.km() > 0)) {
            end.addAll(Block.paragraph(
                    TextStyle.NOTE,
                    "Distances"
                            + (orders.stream().anyMatch(order -> order.hours() > 0) ? " and times" : "")
                            + " are one way, in a straight line."));
        }
        Vehicle vehicle = plan.settings().supplies().vehicle();
        if (hasTrips() && vehicle != null) {
            end.addAll(Block.paragraph(
                    TextStyle.NOTE,
                    "A weight is that of all the order's trips together. One trip may weigh "
                            + Numbers.amount(vehicle.capacity()) + " at most."));
        }
        end.add(Block.toSign(List.of("Released by", "Signature", "Date and time")));
        if (!hasTrips()) {
            end.add(Block.toSign(List.of("Carried by", "Signature", "Vehicle")));
        }
        blocks.add(Block.column(end, 1));
        return blocks;
    }

    /** With a vehicle, each trip has its own lines to sign. */
    private Block order(int number, Load order) {
        List<Block> parts = new ArrayList<>(List.of(row(cells(number, order), hasTrips() ? 0 : 2, PADDING)));
        long listed = Math.min(MOST_TRIPS, order.vehicles());
        for (int trip = 1; trip <= listed; trip++) {
            String which = trip < listed || listed == order.vehicles()
                    ? "Trip " + trip
                    : "Trips " + trip + " to " + order.vehicles();
            parts.add(Block.toSign(
                    List.of(which + ": carried by, and vehicle", "Driver's signature", "Received by, and date")));
        }
        parts.add(Block.gap(hasTrips() ? 2 * PADDING : 0));
        return Block.column(parts, 1);
    }

    private boolean hasTrips() {
        return !plan.loads().isEmpty();
    }

    private String summary() {
        List<String> cargo = plan.settings().supplies().names().stream()
                .filter(item -> total(item) > 0)
                .map(item -> plan.forItem(item).settings().labels().quantity(total(item)))
                .toList();
        long trips = orders.stream().mapToLong(Load::vehicles).sum();
        return "Send " + Words.list(cargo) + ", in " + Numbers.count(orders.size(), "order")
                + (trips > 0 ? " and " + Numbers.count(trips, "trip") : "") + ".";
    }

    private double total(String item) {
        return orders.stream()
                .mapToDouble(order -> order.cargo().getOrDefault(item, 0.0))
                .sum();
    }

    /** Such as "Water: 300 cases" or "Cots: 1". */
    private String line(String item, String amount) {
        if (item.isEmpty()) {
            return StringUtils.capitalize(plan.settings().labels().unit()) + ": " + amount;
        }
        String unit = plan.settings().supplies().item(item).item().unit();
        return item + ": " + amount + (unit.equalsIgnoreCase(item) ? "" : " " + unit);
    }

    /** Such as "2 or 3", since a whole unit is not split between trips. */
    private static String share(double amount, long trips) {
        double each = amount / trips;
        return amount % 1 > 0 || each % 1 == 0
                ? Numbers.amount(each)
                : each >= 10
                        ? Numbers.amount(Math.rint(each))
                        : Numbers.amount(Math.floor(each)) + " or " + Numbers.amount(Math.ceil(each));
    }

    private List<List<Text>> cells(int number, Load order) {
        String way = order.km() > 0
                ? plan.settings().supplies().distance(order.km())
                        + (order.hours() > 0 ? ", " + duration(order.hours()) : "")
                : "";
        return List.of(
                List.of(new Text(TextStyle.BODY.inBold(), Integer.toString(number))),
                List.of(new Text(TextStyle.BODY.inBold(), order.to()), new Text(TextStyle.NOTE, way)),
                order.cargo().entrySet().stream()
                        .map(item -> new Text(TextStyle.BODY, line(item.getKey(), Numbers.amount(item.getValue()))))
                        .toList(),
                hasTrips()
                        ? List.of(
                                new Text(TextStyle.BODY, Numbers.count(order.vehicles(), "trip")),
                                new Text(TextStyle.NOTE, "Weight " + Numbers.amount(order.weight())))
                        : List.of(),
                order.vehicles() < 2
                        ? List.of()
                        : order.cargo().entrySet().stream()
                                .map(item -> new Text(
                                        TextStyle.BODY, line(item.getKey(), share(item.getValue(), order.vehicles()))))
                                .toList());
    }

    /** @param linesToSign the least height, in lines; with none, there is no line to sign */
    private static Block row(List<List<Text>> cells, int linesToSign, double padding) {
        List<Block> columns = IntStream.range(0, cells.size())
                .mapToObj(column -> cell(cells.get(column), column))
                .toList();

        double height = 2 * padding
                + Math.max(
                        linesToSign * TextStyle.CELL.lineHeight(),
                        columns.stream().mapToDouble(Block::height).max().orElse(0));
        double signature = EDGES[EDGES.length - 2];
        return new Block(height, (page, top) -> {
            columns.forEach(column -> column.painter().paint(page, top + padding));
            if (linesToSign > 0) {
                page.setPaint(Palette.LIGHT.muted());
                page.fill(new Rectangle2D.Double(signature, top + height - padding, Pages.WIDTH - signature, 0.5));
            }
            Block.rule(page, top + height - 0.6, padding == PADDING ? Palette.LIGHT.grid() : Palette.LIGHT.muted());
        });
    }

    private static Block cell(List<Text> texts, int column) {
        List<Block> lines = new ArrayList<>();
        for (Text text : texts) {
            for (String line : text.words.isEmpty()
                    ? List.<String>of()
                    : text.style.wrap(text.words, EDGES[column + 1] - EDGES[column] - PADDING, MOST_LINES)) {
                lines.add(new Block(
                        text.style.lineHeight(), (page, top) -> text.style.draw(page, line, EDGES[column], top)));
            }
        }
        return Block.column(lines, 1);
    }
}
