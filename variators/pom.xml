<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.pisa4j</groupId>
    <artifactId>pisa4j-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>pisa4j-variators</artifactId>
  <description>Brings in the four modules below it, and has no code of its own</description>

  <dependencies>
    <dependency>
      <groupId>org.pisa4j</groupId>
      <artifactId>pisa4j-problem</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.pisa4j</groupId>
      <artifactId>pisa4j-builtin</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.pisa4j</groupId>
      <artifactId>pisa4j-simulator</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.pisa4j</groupId>
      <artifactId>pisa4j-run</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
