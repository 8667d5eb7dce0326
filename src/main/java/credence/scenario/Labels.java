package credence.scenario;

import credence.allocation.Move;

/** The words of a scenario, which change no number. */
public record Labels(String name, String notes, String unit, String currency) {
    public Labels {
        name = name.isBlank() ? "Untitled" : name.strip();
        unit = unit.isBlank() ? "units" : unit.strip();
        currency = currency.strip();
    }

    public static Labels named(String name) {
        return new Labels(name, "", "units", "$");
    }

    public String money(double value) {
        return Numbers.money(value, currency);
    }

    /** A quantity with its unit: "136.9 crews". */
    public String quantity(double value) {
        return Numbers.amount(value) + " " + unit;
    }

    /** Such as "6 crews from Depot to Harbour". The unit is a plural that the user typed, so a single one goes without it. Internal. */
    public String move(Move move) {
        return (move.amount() == 1 ? "1" : quantity(move.amount())) + " from " + move.from() + " to " + move.to();
    }
}
