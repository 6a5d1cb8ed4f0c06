<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.tinfo4j</groupId>
    <artifactId>tinfo4j-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>tinfo4j-dist</artifactId>
  <packaging>pom</packaging>
  <name>tinfo4j distribution</name>
  <description>The tinfo4j command with its libraries and an OSGi host, as a directory and a zip.</description>

  <dependencies>
    <dependency>
      <groupId>org.tinfo4j</groupId>
      <artifactId>tinfo4j-all</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.tinfo4j</groupId>
      <artifactId>tinfo4j-cli</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>

  <build>
    <finalName>tinfo4j</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-assembly-plugin</artifactId>
        <configuration>
          <descriptors><descriptor>src/assembly.xml</descriptor></descriptors>
          <appendAssemblyId>false</appendAssemblyId>
        </configuration>
        <executions>
          <execution>
            <id>directory</id>
            <phase>package</phase>
            <goals><goal>single</goal></goals>
            <configuration>
              <formats><format>dir</format></formats>
              <attach>false</attach>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
