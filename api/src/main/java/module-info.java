/** The terminal runtime: {@code Terminal}, the C-named {@code Term} and {@code Termcap}, and the backend contracts. */
module org.tinfo4j {
    requires static org.jspecify;

    exports org.tinfo4j;
    exports org.tinfo4j.description;
    exports org.tinfo4j.display;
    exports org.tinfo4j.input;
    exports org.tinfo4j.spi;

    uses org.tinfo4j.spi.Backend;
    uses org.tinfo4j.spi.DescriptionSource;
}
