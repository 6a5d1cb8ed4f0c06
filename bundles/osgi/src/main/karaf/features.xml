<?xml version="1.0" encoding="UTF-8"?>
<features xmlns="http://karaf.apache.org/xmlns/features/v1.4.0" name="tinfo4j-${project.version}">
  <feature name="tinfo4j" version="${project.version}" description="The terminal runtime with all its backends">
    <feature>scr</feature>
    <feature>tinfo4j-native</feature>
    <bundle>mvn:org.tinfo4j/tinfo4j-api/${project.version}</bundle>
    <bundle>mvn:org.tinfo4j/tinfo4j-backend-dumb/${project.version}</bundle>
    <bundle>mvn:org.tinfo4j/tinfo4j-database/${project.version}</bundle>
    <bundle>mvn:org.tinfo4j/tinfo4j-osgi/${project.version}</bundle>
  </feature>
  <!-- Karaf's JLine has an optional import of JNA, and the whole shell restarts when that appears. So ours stays in a scope. -->
  <feature name="tinfo4j-native" version="${project.version}" description="The backends that use native code" hidden="true">
    <bundle>mvn:net.java.dev.jna/jna-jpms/${jna.version}</bundle>
    <bundle>mvn:org.fusesource.jansi/jansi/${jansi.version}</bundle>
    <bundle>mvn:org.tinfo4j/tinfo4j-backend-termios/${project.version}</bundle>
    <bundle>mvn:org.tinfo4j/tinfo4j-backend-win32con/${project.version}</bundle>
    <scoping acceptDependencies="false">
      <import namespace="org.eclipse.equinox.allow.all">(|(!(all=*))(all=*))</import>
      <export namespace="osgi.service">(objectClass=org.tinfo4j.spi.Backend)</export>
      <export namespace="osgi.identity">(osgi.identity=*)</export>
      <export namespace="org.eclipse.equinox.allow.bundle.lifecycle">(bundle-symbolic-name=*)</export>
    </scoping>
  </feature>
</features>
