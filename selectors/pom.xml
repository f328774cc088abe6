<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.pisa4j</groupId>
    <artifactId>pisa4j-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>pisa4j-selectors</artifactId>
  <description>The selection methods</description>

  <dependencies>
    <dependency>
      <groupId>org.pisa4j</groupId>
      <artifactId>pisa4j-protocol</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.ejml</groupId>
      <artifactId>ejml-ddense</artifactId>
      <version>${ejml.version}</version>
    </dependency>
  </dependencies>
</project>
