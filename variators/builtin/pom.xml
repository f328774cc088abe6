<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.pisa4j</groupId>
    <artifactId>pisa4j-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>pisa4j-builtin</artifactId>
  <description>The benchmarks, polymer extrusion and high-pressure food treatment</description>

  <dependencies>
    <dependency>
      <groupId>org.pisa4j</groupId>
      <artifactId>pisa4j-problem</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
