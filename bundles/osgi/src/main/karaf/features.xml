<?xml version="1.0" encoding="UTF-8"?>
<features xmlns="http://karaf.apache.org/xmlns/features/v1.4.0" name="tinfo4j-${project.version}">
  <feature name="tinfo4j" version="${project.version}" description="The terminal runtime with all its backends">
    <feature>scr</feature>
    <bundle dependency="true">mvn:org.fusesource.jansi/jansi/${jansi.version}</bundle>
    <bundle>mvn:org.tinfo4j/tinfo4j-api/${project.version}</bundle>
    <bundle>mvn:org.tinfo4j/tinfo4j-backend-dumb/${project.version}</bundle>
    <!-- Karaf's JLine has an optional import of JNA, and the whole shell restarts when that appears. These two hide theirs. -->
    <bundle>mvn:org.tinfo4j/tinfo4j-backend-termios/${project.version}/jar/jna</bundle>
    <bundle>mvn:org.tinfo4j/tinfo4j-backend-win32con/${project.version}/jar/jna</bundle>
    <bundle>mvn:org.tinfo4j/tinfo4j-database/${project.version}</bundle>
    <bundle>mvn:org.tinfo4j/tinfo4j-osgi/${project.version}</bundle>
  </feature>
</features>
