<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.quinteto</groupId>
    <artifactId>quinteto-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>quinteto-tests</artifactId>
  <name>Quinteto contract tests</name>
  <description>What must hold for all five engines, alone, together and in real hosts.</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
    <maven.source.skip>true</maven.source.skip>
  </properties>

  <dependencies>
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
    <dependency>
      <groupId>dev.quinteto</groupId>
      <artifactId>quinteto-testing</artifactId>
    </dependency>
    <dependency>
      <groupId>org.mockito</groupId>
      <artifactId>mockito-core</artifactId>
    </dependency>
    <dependency>
      <groupId>com.google.jimfs</groupId>
      <artifactId>jimfs</artifactId>
      <version>1.3.2</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.5.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.ant</groupId>
      <artifactId>ant</artifactId>
      <version>1.10.18</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.logging.log4j</groupId>
      <artifactId>log4j-core</artifactId>
      <version>2.26.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.springframework</groupId>
      <artifactId>spring-context</artifactId>
      <version>7.0.11</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <compilerArgs combine.children="append">
            <!-- Log4j's classes carry annotations whose own classes it does not bring. -->
            <arg>-Xlint:-classfile</arg>
          </compilerArgs>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <!-- The variables below can only be strings. -->
          <argLine>-Dbuild.offline=${settings.offline}</argLine>
          <systemPropertyVariables>
            <build.mavenHome>${maven.home}</build.mavenHome>
            <build.repository>${settings.localRepository}</build.repository>
            <build.settings>${session.request.userSettingsFile.path}</build.settings>
            <build.version>${project.version}</build.version>
          </systemPropertyVariables>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <systemPropertyVariables>
            <log4j2.Script.enableLanguages>heza,enderlang,devanix</log4j2.Script.enableLanguages>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
