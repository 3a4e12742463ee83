<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.quinteto</groupId>
    <artifactId>quinteto-engine-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../tools/engine-parent/pom.xml</relativePath>
  </parent>

  <artifactId>quinteto-engine-core</artifactId>
  <name>Quinteto engine core</name>
  <description>What the five languages share.</description>

  <dependencies>
    <dependency>
      <groupId>dev.quinteto</groupId>
      <artifactId>quinteto-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm</artifactId>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.mockito</groupId>
      <artifactId>mockito-core</artifactId>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
    </dependency>
  </dependencies>
</project>
