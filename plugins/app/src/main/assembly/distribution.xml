<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>distribution</id>
  <includeBaseDirectory>false</includeBaseDirectory>
  <formats>
    <format>dir</format>
  </formats>

  <dependencySets>
    <!-- Our bundles, which Equinox installs. -->
    <dependencySet>
      <outputDirectory>plugins</outputDirectory>
      <outputFileNameMapping>${artifact.artifactId}.jar</outputFileNameMapping>
      <includes>
        <include>org.slush:*</include>
      </includes>
      <excludes>
        <exclude>org.slush:slush-mpj</exclude>
      </excludes>
    </dependencySet>
    <!-- Libraries, which stay on the class path. -->
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <excludes>
        <exclude>org.slush:*</exclude>
      </excludes>
    </dependencySet>
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <outputFileNameMapping>mpj-0.44.jar</outputFileNameMapping>
      <includes>
        <include>org.slush:slush-mpj</include>
      </includes>
    </dependencySet>
  </dependencySets>

  <files>
    <file>
      <source>src/main/dist/bin/slush</source>
      <outputDirectory>bin</outputDirectory>
      <fileMode>0755</fileMode>
    </file>
    <file>
      <source>src/main/dist/bin/slush.cmd</source>
      <outputDirectory>bin</outputDirectory>
      <lineEnding>crlf</lineEnding>
    </file>
  </files>

  <fileSets>
    <fileSet>
      <directory>src/main/dist/licenses</directory>
      <outputDirectory>licenses</outputDirectory>
    </fileSet>
    <fileSet>
      <directory>${project.basedir}/../../.build/mpj/licenses</directory>
      <outputDirectory>licenses</outputDirectory>
    </fileSet>
    <fileSet>
      <directory>${project.basedir}/../..</directory>
      <outputDirectory/>
      <includes>
        <include>README.md</include>
        <include>LICENSE</include>
        <include>docs/**</include>
        <include>workflows/**</include>
        <include>test-data/**</include>
      </includes>
      <excludes>
        <exclude>**/out/**</exclude>
        <exclude>test-data/format-1/**</exclude>
      </excludes>
    </fileSet>
  </fileSets>
</assembly>
