<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.stochthermo</groupId>
    <artifactId>stochthermo</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>stochthermo-examples</artifactId>
  <name>stochthermo-examples</name>
  <description>Examples, figures and benchmarks</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <!-- A profile names a main class and turns the run on; -Dargs adds arguments. -->
    <run.phase>none</run.phase>
    <run.options/>
    <args/>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.stochthermo</groupId>
      <artifactId>stochthermo-core</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <version>1.37</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <annotationProcessorPaths>
            <path>
              <groupId>org.openjdk.jmh</groupId>
              <artifactId>jmh-generator-annprocess</artifactId>
              <version>1.37</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>run</id>
            <phase>${run.phase}</phase>
            <goals>
              <goal>exec</goal>
            </goals>
            <configuration>
              <executable>${java.home}/bin/java</executable>
              <workingDirectory>${maven.multiModuleProjectDirectory}</workingDirectory>
              <commandlineArgs>${run.options} -classpath %classpath org.stochthermo.examples.${run.class} ${args}</commandlineArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>demo</id>
      <properties>
        <run.phase>process-classes</run.phase>
        <run.class>Demo</run.class>
      </properties>
    </profile>
    <profile>
      <id>benchmarks</id>
      <properties>
        <run.phase>process-classes</run.phase>
        <run.class>benchmarks.Benchmarks</run.class>
      </properties>
    </profile>
  </profiles>
</project>
