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

  <artifactId>quinteto-lsp</artifactId>
  <name>Quinteto language server</name>
  <description>Diagnostics, completion and navigation for editors, in all five languages. Part of quinteto.jar.</description>

  <properties>
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.quinteto</groupId>
      <artifactId>quinteto-harness</artifactId>
    </dependency>
    <dependency>
      <groupId>org.eclipse.lsp4j</groupId>
      <artifactId>org.eclipse.lsp4j</artifactId>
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

  <profiles>
    <profile>
      <id>latency</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <executions>
              <execution>
                <phase>package</phase>
                <goals>
                  <goal>exec</goal>
                </goals>
                <configuration>
                  <executable>${java.home}/bin/java</executable>
                  <classpathScope>test</classpathScope>
                  <arguments>
                    <argument>-classpath</argument>
                    <classpath/>
                    <argument>dev.quinteto.lsp.LatencyBenchmark</argument>
                  </arguments>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
