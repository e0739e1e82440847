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
    <module>cl.nazca.codes</module>
    <module>cl.nazca.codes.nch433</module>
    <module>cl.nazca.codes.nch2369</module>
    <module>cl.nazca.codes.of72</module>
    <module>cl.nazca.codes.of96</module>
    <module>cl.nazca.codes.mod2009</module>
    <module>cl.nazca.codes.ds117</module>
    <module>cl.nazca.codes.ds61</module>
    <module>cl.nazca.codes.nch433y2026</module>
    <module>cl.nazca.codes.nch2369y2003</module>
    <module>cl.nazca.codes.nch2369y2023</module>
    <module>cl.nazca.codes.nch2369y2025</module>
    <module>cl.nazca.codes.biosismico</module>
    <module>cl.nazca.report</module>
    <module>cl.nazca.study</module>
    <module>cl.nazca.cli</module>
    <module>cl.nazca.gef.compat</module>
    <module>cl.nazca.ui</module>
    <module>cl.nazca.ui.plan</module>
    <module>cl.nazca.ui.results</module>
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
