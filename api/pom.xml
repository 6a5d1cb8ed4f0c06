<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.tinfo4j</groupId>
    <artifactId>tinfo4j-parent</artifactId>
    <version>0.3.0</version>
  </parent>

  <artifactId>tinfo4j-api</artifactId>
  <name>tinfo4j API</name>
  <description>Terminal, Term and Termcap, the backend contracts, and all device-independent logic.</description>

  <properties>
    <targetClasses>org.tinfo4j.internal.*</targetClasses>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
      </plugin>
      <plugin>
        <!-- Run by .ci/mutate. -->
        <groupId>org.pitest</groupId>
        <artifactId>pitest-maven</artifactId>
        <version>1.30.2</version>
        <dependencies>
          <dependency>
            <groupId>org.pitest</groupId>
            <artifactId>pitest-junit5-plugin</artifactId>
            <version>1.2.3</version>
          </dependency>
        </dependencies>
        <configuration>
          <targetClasses>${targetClasses}</targetClasses>
          <targetTests>org.tinfo4j.*</targetTests>
          <!-- Every mutant that survives would sit through these tests' seconds. Leaving them out can only lower the score. -->
          <excludedGroups>slow</excludedGroups>
          <mutationThreshold>85</mutationThreshold>
          <threads>4</threads>
          <timeoutConstant>2500</timeoutConstant>
          <jvmArgs>-XX:TieredStopAtLevel=1,-XX:+UseSerialGC,-Xmx512m</jvmArgs>
          <outputFormats>HTML,CSV</outputFormats>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
