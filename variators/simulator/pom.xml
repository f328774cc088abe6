<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.pisa4j</groupId>
    <artifactId>pisa4j-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>pisa4j-simulator</artifactId>
  <description>A user's simulator: problem files, decks, listings and Slurm</description>

  <dependencies>
    <dependency>
      <groupId>org.pisa4j</groupId>
      <artifactId>pisa4j-problem</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.google.re2j</groupId>
      <artifactId>re2j</artifactId>
      <version>1.9</version>
    </dependency>
  </dependencies>
</project>
