/** Built-in descriptions of the terminals in use today. */
module org.tinfo4j.database {
    requires static org.jspecify;
    requires static org.tinfo4j.compiler;
    requires org.tinfo4j;

    provides org.tinfo4j.spi.DescriptionSource with
            org.tinfo4j.database.BuiltInDescriptions;
}
