package credence.study;

/** A finished run, kept under a name to compare later ones with. */
public record Pin(String name, Result result) {}
