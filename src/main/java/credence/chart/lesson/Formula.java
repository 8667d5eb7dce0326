package credence.chart.lesson;

/**
 * One line of a lesson's mathematics. Internal.
 *
 * @param note what the line says, in plain words
 * @param latex in display style; the numbers that were put in are coloured
 */
public record Formula(String name, String note, String latex) {
    /** @param values as the screen writes them, such as "$40.2k" or "17%": one for each # of the template */
    public static Formula of(String name, String note, String template, String... values) {
        String[] parts = template.split("#", -1);
        if (parts.length != values.length + 1) {
            throw new IllegalArgumentException(values.length + " values do not fit " + template);
        }
        StringBuilder latex = new StringBuilder(parts[0]);
        for (int place = 0; place < values.length; place++) {
            String value = values[place].replaceAll("[$%]", "\\\\$0").replace(",", "{,}");
            latex.append("\\textcolor{blue}{\\mathrm{")
                    .append(value)
                    .append("}}")
                    .append(parts[place + 1]);
        }
        return new Formula(name, note, latex.toString());
    }
}
