package credence.scenario;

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
}
