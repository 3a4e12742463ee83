<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.quinteto</groupId>
    <artifactId>quinteto-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>quinteto-bom</artifactId>
  <packaging>pom</packaging>
  <name>Quinteto bill of materials</name>
  <description>Keeps a host's Quinteto artifacts at one version.</description>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>dev.quinteto</groupId>
        <artifactId>quinteto-api</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.quinteto</groupId>
        <artifactId>quinteto-engine-core</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.quinteto</groupId>
        <artifactId>quinteto-engine-heza</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.quinteto</groupId>
        <artifactId>quinteto-engine-hasya</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.quinteto</groupId>
        <artifactId>quinteto-engine-enderlang</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.quinteto</groupId>
        <artifactId>quinteto-engine-wardscript</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.quinteto</groupId>
        <artifactId>quinteto-engine-devanix</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.quinteto</groupId>
        <artifactId>quinteto-harness</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.quinteto</groupId>
        <artifactId>quinteto-debug</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.quinteto</groupId>
        <artifactId>quinteto-junit</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <plugins>
      <plugin>
        <!-- The installed POM has no parent, or importing it would also fix the host's JUnit, ASM and SLF4J. -->
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>flatten-maven-plugin</artifactId>
        <version>1.8.0</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>flatten</goal>
            </goals>
            <configuration>
              <flattenMode>bom</flattenMode>
              <updatePomFile>true</updatePomFile>
              <outputDirectory>${project.build.directory}</outputDirectory>
              <pomElements>
                <dependencies>remove</dependencies>
                <properties>remove</properties>
              </pomElements>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
