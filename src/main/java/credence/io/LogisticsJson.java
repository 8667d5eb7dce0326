package credence.io;

import com.fasterxml.jackson.core.JsonGenerator;
import credence.scenario.Limits;
import credence.scenario.Logistics;
import credence.scenario.Moving;
import credence.scenario.Position;
import credence.scenario.Route;
import credence.scenario.Settings;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Stock, depots, positions, moving costs and routes, as scenarios and problems hold them alike. */
final class LogisticsJson {
    private LogisticsJson() {}

    /** @param regions the names of those that the file lists */
    static Logistics read(Fields file, List<String> regions) {
        List<Fields> depots = file.objects("depots");
        Limits.check(depots.size(), Logistics.MOST_PLACES, "depot");
        // With items, a place's stock is by item, and is read with them.
        boolean hasItems = file.has("items");
        List<String> keys =
                hasItems ? List.of("name", "onHand", "lat", "lon", "trips") : List.of("name", "onHand", "lat", "lon");
        List<String> names = depots.stream()
                .map(depot -> depot.only(keys).text("name").strip())
                .toList();
        Map<String, Double> onHand = new HashMap<>();
        Map<String, Position> positions = new HashMap<>();
        List<Fields> listed = file.objects("regions");
        for (int place = 0; place < listed.size(); place++) {
            readPlace(listed.get(place), regions.get(place), hasItems, onHand, positions);
        }
        for (int place = 0; place < depots.size(); place++) {
            readPlace(depots.get(place), names.get(place), hasItems, onHand, positions);
        }
        Moving moving = moving(file.object("moving"));
        List<Route> routes =
                file.objects("routes").stream().map(LogisticsJson::route).toList();
        return file.placed(() -> new Logistics(names, onHand, positions, moving, routes));
    }

    /** Adds to the object of a region or a depot. */
    static void writePlace(Settings settings, String name, JsonGenerator json) throws IOException {
        Logistics logistics = settings.logistics();
        SuppliesJson.writePlace(settings.supplies(), name, json);
        Double units = logistics.onHand().get(name);
        if (units != null) {
            Json.number(json, "onHand", units);
        }
        Position position = logistics.positions().get(name);
        if (position != null) {
            Json.number(json, "lat", position.lat());
            Json.number(json, "lon", position.lon());
        }
    }

    /** Adds the keys that are in use to the scenario's object. */
    static void write(Settings settings, JsonGenerator json) throws IOException {
        Logistics logistics = settings.logistics();
        if (!logistics.depots().isEmpty()) {
            json.writeArrayFieldStart("depots");
            for (String depot : logistics.depots()) {
                json.writeStartObject();
                json.writeStringField("name", depot);
                writePlace(settings, depot, json);
                json.writeEndObject();
            }
            json.writeEndArray();
        }
        Moving moving = logistics.moving();
        if (!moving.equals(Moving.FREE)) {
            json.writeObjectFieldStart("moving");
            Json.number(json, "perUnit", moving.perUnit());
            Json.number(json, "perKm", moving.perKm());
            Json.number(json, "maxKm", moving.maxKm());
            json.writeEndObject();
        }
        if (!logistics.routes().isEmpty()) {
            json.writeArrayFieldStart("routes");
            for (Route route : logistics.routes()) {
                json.writeStartObject();
                json.writeStringField("from", route.from());
                json.writeStringField("to", route.to());
                if (route.isClosed()) {
                    json.writeBooleanField("closed", true);
                } else {
                    Json.number(json, "cost", route.cost());
                }
                json.writeEndObject();
            }
            json.writeEndArray();
        }
    }

    private static void readPlace(
            Fields place, String name, boolean hasItems, Map<String, Double> onHand, Map<String, Position> positions) {
        if (place.has("onHand") && !hasItems) {
            onHand.put(name, place.number("onHand"));
        }
        if (place.has("lat") || place.has("lon")) {
            double lat = place.number("lat");
            double lon = place.number("lon");
            positions.put(name, place.placed(() -> new Position(lat, lon)));
        }
    }

    private static Moving moving(Fields moving) {
        moving.only(List.of("perUnit", "perKm", "maxKm"));
        double perUnit = moving.number("perUnit", 0);
        double perKm = moving.number("perKm", 0);
        double maxKm = moving.number("maxKm", Double.POSITIVE_INFINITY);
        return moving.placed(() -> new Moving(perUnit, perKm, maxKm));
    }

    private static Route route(Fields route) {
        route.only(List.of("from", "to", "cost", "closed"));
        if (route.has("closed") && !route.require("closed").isBoolean()) {
            throw route.error("\"closed\" is " + Fields.show(route.require("closed")) + ". Use true or false.");
        }
        boolean closed = route.node().path("closed").booleanValue();
        if (closed == route.has("cost")) {
            throw route.error("A route has either a \"cost\" or \"closed\": true. Give one of them.");
        }
        String from = route.text("from");
        String to = route.text("to");
        double cost = closed ? Route.CLOSED : route.number("cost");
        return route.placed(() -> new Route(from, to, cost));
    }
}
