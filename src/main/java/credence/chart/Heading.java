package credence.chart;

/** The words above a chart. The subtitle may be empty. */
public record Heading(String title, String subtitle) {
    /** With a note, if there is one, after the subtitle. */
    Heading noting(String note) {
        return note.isEmpty() ? this : new Heading(title, subtitle.isEmpty() ? note : subtitle + "; " + note);
    }
}
