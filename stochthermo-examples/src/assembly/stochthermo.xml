<?xml version="1.0" encoding="UTF-8"?>
<!-- stochthermo.jar: everything but Spark and the benchmarks. A library that is added here needs a line in THIRD-PARTY.txt. -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
          xsi:schemaLocation="http://maven.apache.org/ASSEMBLY/2.2.0 https://maven.apache.org/xsd/assembly-2.2.0.xsd">
  <id>all</id>
  <formats>
    <format>jar</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>

  <dependencySets>
    <dependencySet>
      <unpack>true</unpack>
      <useTransitiveFiltering>true</useTransitiveFiltering>
      <excludes>
        <exclude>org.openjdk.jmh:*</exclude>
        <exclude>org.apache.spark:*</exclude>
        <exclude>org.slf4j:*</exclude>
      </excludes>
      <unpackOptions>
        <excludes>
          <exclude>**/module-info.class</exclude>
          <exclude>META-INF/versions/**</exclude>
          <exclude>META-INF/LICENSE*</exclude>
          <exclude>META-INF/NOTICE*</exclude>
        </excludes>
      </unpackOptions>
    </dependencySet>
    <!-- The licences and notices that libraries bring along, each in a folder of its own. -->
    <dependencySet>
      <outputDirectory>META-INF/licences/${artifact.artifactId}</outputDirectory>
      <unpack>true</unpack>
      <includes>
        <include>org.hipparchus:*</include>
        <include>org.apache.commons:commons-rng-*</include>
        <include>de.siegmar:fastcsv</include>
      </includes>
      <unpackOptions>
        <includes>
          <include>META-INF/LICENSE*</include>
          <include>META-INF/NOTICE*</include>
        </includes>
      </unpackOptions>
    </dependencySet>
  </dependencySets>

  <files>
    <file>
      <source>../LICENSE</source>
      <outputDirectory>META-INF</outputDirectory>
    </file>
    <file>
      <source>src/assembly/THIRD-PARTY.txt</source>
      <outputDirectory>META-INF</outputDirectory>
    </file>
  </files>

  <fileSets>
    <fileSet>
      <directory>src/assembly/licences</directory>
      <outputDirectory>META-INF/licences</outputDirectory>
    </fileSet>
    <!-- For the Javadoc on Tab. Apart from the classes, or javac would compile them again. -->
    <fileSet>
      <directory>../stochthermo-api/src/main/java</directory>
      <outputDirectory>META-INF/sources</outputDirectory>
      <includes>
        <include>org/stochthermo/api/**</include>
      </includes>
    </fileSet>
    <fileSet>
      <directory>../stochthermo-core/src/main/java</directory>
      <outputDirectory>META-INF/sources</outputDirectory>
      <includes>
        <include>org/stochthermo/core/*.java</include>
      </includes>
    </fileSet>
    <fileSet>
      <directory>src/main/java</directory>
      <outputDirectory>META-INF/sources</outputDirectory>
      <includes>
        <include>org/stochthermo/examples/plot/*.java</include>
      </includes>
    </fileSet>
  </fileSets>
</assembly>
