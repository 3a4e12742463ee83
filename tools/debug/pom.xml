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

  <artifactId>quinteto-debug</artifactId>
  <name>Quinteto debugger</name>
  <description>Opens engines to debuggers that speak the Debug Adapter Protocol.</description>

  <dependencies>
    <dependency>
      <groupId>dev.quinteto</groupId>
      <artifactId>quinteto-engine-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.eclipse.lsp4j</groupId>
      <artifactId>org.eclipse.lsp4j.debug</artifactId>
      <version>${lsp4j.version}</version>
    </dependency>
    <dependency>
      <groupId>com.google.code.gson</groupId>
      <artifactId>gson</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.quinteto</groupId>
      <artifactId>quinteto-testing</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.quinteto</groupId>
      <artifactId>quinteto-engine-heza</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.quinteto</groupId>
      <artifactId>quinteto-engine-hasya</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.quinteto</groupId>
      <artifactId>quinteto-engine-enderlang</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.quinteto</groupId>
      <artifactId>quinteto-engine-wardscript</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.quinteto</groupId>
      <artifactId>quinteto-engine-devanix</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <compilerArgs combine.children="append">
            <!-- Gson's classes carry annotations whose own classes are not on the module path. -->
            <arg>-Xlint:-classfile</arg>
          </compilerArgs>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
