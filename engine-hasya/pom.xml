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

  <artifactId>quinteto-engine-hasya</artifactId>
  <name>Quinteto Hasya</name>
  <description>The Hasya script engine.</description>

  <properties>
    <bundle.exports>dev.quinteto.hasya</bundle.exports>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.quinteto</groupId>
      <artifactId>quinteto-engine-core</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.quinteto</groupId>
      <artifactId>quinteto-testing</artifactId>
    </dependency>
  </dependencies>
</project>
