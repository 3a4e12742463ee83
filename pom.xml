<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <groupId>dev.quinteto</groupId>
  <artifactId>quinteto-parent</artifactId>
  <version>0.1.0</version>
  <packaging>pom</packaging>

  <name>Quinteto</name>
  <description>Five small languages as JSR-223 script engines.</description>

  <licenses>
    <license>
      <name>Apache-2.0</name>
      <url>https://www.apache.org/licenses/LICENSE-2.0.txt</url>
    </license>
  </licenses>

  <modules>
    <module>api</module>
    <module>tools/codegen</module>
    <module>tools/engine-parent</module>
    <module>engine-core</module>
    <module>tools/harness</module>
    <module>tools/junit</module>
    <module>tools/testing</module>
    <module>engine-heza</module>
    <module>engine-hasya</module>
    <module>engine-enderlang</module>
    <module>engine-wardscript</module>
    <module>engine-devanix</module>
    <module>tools/lsp</module>
    <module>tools/debug</module>
    <module>tools/cli</module>
    <module>tools/bom</module>
    <module>tests</module>
    <module>samples</module>
    <module>tools/benchmarks</module>
  </modules>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <project.build.outputTimestamp>2026-12-20T00:00:00Z</project.build.outputTimestamp>
    <asm.version>9.11.1</asm.version>
    <lsp4j.version>1.0.0</lsp4j.version>
    <!-- Tests with this JUnit tag run only in the profile of the same name. -->
    <excludedGroups>slow</excludedGroups>
    <!-- Failsafe does not heed -DskipTests by itself. -->
    <skipTests>false</skipTests>
    <skipITs>${skipTests}</skipITs>
    <!-- Most test JVMs end before HotSpot's C2 has paid for itself. The slow profile repeats the module "tests" with it. -->
    <argLine>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC</argLine>
    <!-- No ordinal is ever stored, and operations that always throw are meant to be called. -->
    <errorprone.options>-Xplugin:ErrorProne -Xep:EnumOrdinal:OFF -Xep:DoNotCallSuggester:OFF -XepExcludedPaths:.*/target/generated-.*</errorprone.options>
  </properties>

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
        <artifactId>quinteto-lsp</artifactId>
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
      <dependency>
        <groupId>dev.quinteto</groupId>
        <artifactId>quinteto-testing</artifactId>
        <version>${project.version}</version>
        <scope>test</scope>
      </dependency>
      <dependency>
        <groupId>dev.quinteto</groupId>
        <artifactId>quinteto-codegen</artifactId>
        <version>${project.version}</version>
        <scope>provided</scope>
      </dependency>
      <dependency>
        <groupId>org.junit</groupId>
        <artifactId>junit-bom</artifactId>
        <version>5.14.5</version>
        <type>pom</type>
        <scope>import</scope>
      </dependency>
      <dependency>
        <groupId>org.ow2.asm</groupId>
        <artifactId>asm</artifactId>
        <version>${asm.version}</version>
      </dependency>
      <dependency>
        <groupId>org.slf4j</groupId>
        <artifactId>slf4j-api</artifactId>
        <version>2.0.20</version>
      </dependency>
      <dependency>
        <!-- LSP4J asks for a range of versions, which would let the build change from day to day. -->
        <groupId>com.google.code.gson</groupId>
        <artifactId>gson</artifactId>
        <version>2.15.0</version>
        <exclusions>
          <exclusion>
            <groupId>com.google.errorprone</groupId>
            <artifactId>error_prone_annotations</artifactId>
          </exclusion>
        </exclusions>
      </dependency>
      <dependency>
        <groupId>org.mockito</groupId>
        <artifactId>mockito-core</artifactId>
        <version>5.24.0</version>
        <scope>test</scope>
      </dependency>
      <dependency>
        <groupId>net.jqwik</groupId>
        <artifactId>jqwik</artifactId>
        <version>1.9.3</version>
        <scope>test</scope>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <dependencies>
    <dependency>
      <groupId>org.jspecify</groupId>
      <artifactId>jspecify</artifactId>
      <version>1.0.1</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>${maven.multiModuleProjectDirectory}</directory>
        <targetPath>META-INF</targetPath>
        <includes>
          <include>LICENSE</include>
          <include>NOTICE</include>
        </includes>
      </resource>
    </resources>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-clean-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-resources-plugin</artifactId>
          <version>3.5.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-jar-plugin</artifactId>
          <version>3.5.1</version>
        </plugin>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.2.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-deploy-plugin</artifactId>
          <version>3.2.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-site-plugin</artifactId>
          <version>3.22.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-shade-plugin</artifactId>
          <version>3.6.2</version>
        </plugin>
        <plugin>
          <!-- Writes the OSGi headers. A module that uses it names its exported packages in bundle.exports. -->
          <groupId>biz.aQute.bnd</groupId>
          <artifactId>bnd-maven-plugin</artifactId>
          <version>7.4.0</version>
          <configuration>
            <bnd><![CDATA[
              Bundle-SymbolicName: ${project.groupId}.${project.artifactId}
              -exportcontents: ${bundle.exports}
              # Internal packages change from one release to the next, so our bundles take only their own version.
              # Every engine imports the API, used or not, since only an importer can be its buddy in Equinox.
              Import-Package: \
                dev.quinteto, \
                dev.quinteto.*;version="$<range;[===,==+)>", \
                org.slf4j.*;version="[1.7,3)";resolution:=optional, \
                !org.objectweb.*, !org.jspecify.*, *
              -fixupmessages: Unused Import-Package instructions
              -noimportjava: true
              -noextraheaders: true
              -removeheaders: Private-Package, Bundle-DocURL
            ]]></bnd>
          </configuration>
          <executions>
            <execution>
              <phase>prepare-package</phase>
              <goals>
                <goal>bnd-process</goal>
              </goals>
            </execution>
          </executions>
        </plugin>
        <plugin>
          <artifactId>maven-compiler-plugin</artifactId>
          <version>3.16.0</version>
          <configuration>
            <compilerArgs>
              <!-- Joining strings through invokedynamic would cost a new JVM tens of milliseconds. -->
              <arg>-XDstringConcat=inline</arg>
            </compilerArgs>
          </configuration>
          <executions>
            <execution>
              <id>default-testCompile</id>
              <configuration>
                <useModulePath>false</useModulePath>
              </configuration>
            </execution>
          </executions>
        </plugin>
        <plugin>
          <artifactId>maven-surefire-plugin</artifactId>
          <version>3.6.1</version>
          <configuration>
            <useModulePath>false</useModulePath>
          </configuration>
        </plugin>
        <plugin>
          <groupId>org.codehaus.mojo</groupId>
          <artifactId>exec-maven-plugin</artifactId>
          <version>3.6.4</version>
        </plugin>
        <plugin>
          <artifactId>maven-failsafe-plugin</artifactId>
          <version>3.6.1</version>
          <configuration>
            <useModulePath>false</useModulePath>
          </configuration>
          <executions>
            <execution>
              <goals>
                <goal>integration-test</goal>
                <goal>verify</goal>
              </goals>
            </execution>
          </executions>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>

  <profiles>
    <profile>
      <!-- The linters. Any other profile of this file, when it is on, turns this one off. -->
      <id>thorough</id>
      <activation>
        <activeByDefault>true</activeByDefault>
      </activation>
      <properties>
        <maven.compiler.failOnWarning>true</maven.compiler.failOnWarning>
      </properties>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <configuration>
              <compilerArgs combine.children="append">
                <!-- "exports" would have JSpecify required transitively, and so forced on every modular host. -->
                <arg>-Xlint:all,-processing,-exports</arg>
                <arg>-XDcompilePolicy=simple</arg>
                <arg>--should-stop=ifError=FLOW</arg>
              </compilerArgs>
              <annotationProcessorPaths combine.children="append">
                <path>
                  <groupId>com.google.errorprone</groupId>
                  <artifactId>error_prone_core</artifactId>
                  <version>2.42.0</version>
                </path>
                <path>
                  <groupId>com.uber.nullaway</groupId>
                  <artifactId>nullaway</artifactId>
                  <version>0.14.4</version>
                </path>
              </annotationProcessorPaths>
            </configuration>
            <executions>
              <execution>
                <id>default-compile</id>
                <configuration>
                  <compilerArgs combine.children="append">
                    <arg>${errorprone.options} -Xep:NullAway:ERROR -XepOpt:NullAway:AnnotatedPackages=dev.quinteto</arg>
                  </compilerArgs>
                </configuration>
              </execution>
              <execution>
                <id>default-testCompile</id>
                <configuration>
                  <compilerArgs combine.children="append">
                    <arg>${errorprone.options} -Xep:NullAway:OFF -XepOpt:NullAway:AnnotatedPackages=dev.quinteto</arg>
                  </compilerArgs>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <groupId>com.diffplug.spotless</groupId>
            <artifactId>spotless-maven-plugin</artifactId>
            <version>3.11.0</version>
            <configuration>
              <java>
                <palantirJavaFormat/>
              </java>
            </configuration>
            <executions>
              <execution>
                <goals>
                  <goal>check</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <profile>
      <id>quick</id>
      <activation>
        <property>
          <name>quick</name>
        </property>
      </activation>
    </profile>
    <profile>
      <!-- What "mvn verify" leaves out: the tests tagged "slow", and the source and Javadoc jars. -->
      <id>slow</id>
      <properties>
        <groups>slow</groups>
        <excludedGroups/>
      </properties>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-source-plugin</artifactId>
            <version>3.4.0</version>
            <executions>
              <execution>
                <goals>
                  <goal>jar-no-fork</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-javadoc-plugin</artifactId>
            <version>3.12.0</version>
            <configuration>
              <!-- Only a module's top package is for hosts, and of the core what they meet through javax.script. -->
              <sourceFileIncludes>
                <include>module-info.java</include>
                <include>dev/quinteto/*.java</include>
                <include>dev/quinteto/*/*.java</include>
                <include>dev/quinteto/core/engine/*.java</include>
              </sourceFileIncludes>
              <sourceFileExcludes>
                <exclude>dev/quinteto/spi/*.java</exclude>
              </sourceFileExcludes>
              <bottom>${project.name} ${project.version}</bottom>
              <doclint>all,-missing</doclint>
              <quiet>true</quiet>
              <notimestamp>true</notimestamp>
              <detectOfflineLinks>false</detectOfflineLinks>
            </configuration>
            <executions>
              <execution>
                <goals>
                  <goal>jar</goal>
                </goals>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <profile>
      <id>demo</id>
      <build>
        <defaultGoal>process-classes</defaultGoal>
        <!-- Or the next build would take these classes, which no linter has seen, for its own. -->
        <directory>${project.basedir}/target/demo</directory>
      </build>
    </profile>
    <profile>
      <id>benchmarks</id>
      <properties>
        <skipTests>true</skipTests>
      </properties>
      <build>
        <defaultGoal>package</defaultGoal>
        <directory>${project.basedir}/target/benchmarks</directory>
      </build>
    </profile>
    <profile>
      <id>fuzz</id>
      <build>
        <defaultGoal>process-test-classes</defaultGoal>
        <directory>${project.basedir}/target/fuzz</directory>
      </build>
    </profile>
  </profiles>
</project>
