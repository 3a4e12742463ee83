<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.quinteto</groupId>
    <artifactId>quinteto-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>quinteto-samples</artifactId>
  <name>Quinteto samples</name>
  <description>A game, a plugin host, a jshell start-up file, a test of a user's script, and programs.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
    <maven.source.skip>true</maven.source.skip>
    <maven.javadoc.skip>true</maven.javadoc.skip>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.quinteto</groupId>
      <artifactId>quinteto-engine-heza</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.quinteto</groupId>
      <artifactId>quinteto-engine-hasya</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.quinteto</groupId>
      <artifactId>quinteto-engine-enderlang</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.quinteto</groupId>
      <artifactId>quinteto-engine-wardscript</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.quinteto</groupId>
      <artifactId>quinteto-engine-devanix</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.quinteto</groupId>
      <artifactId>quinteto-debug</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.quinteto</groupId>
      <artifactId>quinteto-junit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.mockito</groupId>
      <artifactId>mockito-core</artifactId>
    </dependency>
  </dependencies>

  <profiles>
    <profile>
      <id>demo</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.codehaus.mojo</groupId>
            <artifactId>exec-maven-plugin</artifactId>
            <executions>
              <execution>
                <phase>process-classes</phase>
                <goals>
                  <goal>java</goal>
                </goals>
                <configuration>
                  <mainClass>dev.quinteto.samples.arena.Arena</mainClass>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
