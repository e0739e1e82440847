<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>cl.nazca</groupId>
  <artifactId>bundles</artifactId>
  <version>0.1.0-SNAPSHOT</version>
  <packaging>pom</packaging>

  <modules>
    <module>cl.nazca.model</module>
    <module>cl.nazca.fem</module>
    <module>cl.nazca.analysis</module>
    <module>cl.nazca.io</module>
    <module>cl.nazca.io.json</module>
    <module>cl.nazca.io.etabs</module>
  </modules>

  <profiles>
    <profile>
      <id>tests</id>
      <activation>
        <property><name>!quick</name></property>
      </activation>
      <modules>
      </modules>
    </profile>
  </profiles>
</project>
