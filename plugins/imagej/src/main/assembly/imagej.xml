<?xml version="1.0" encoding="UTF-8"?>
<!-- Unpacks into ImageJ's plugins folder. ImageJ loads every jar there, and reads menus from those with a "_". -->
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>imagej</id>
  <formats>
    <format>zip</format>
  </formats>
  <baseDirectory>Slush</baseDirectory>
  <files>
    <file>
      <source>${project.build.directory}/${project.build.finalName}.jar</source>
      <destName>Slush_ImageJ.jar</destName>
    </file>
    <file>
      <source>${project.basedir}/../../LICENSE</source>
    </file>
    <file>
      <source>${project.basedir}/../app/src/main/dist/licenses/THIRD-PARTY.txt</source>
    </file>
  </files>
  <fileSets>
    <fileSet>
      <directory>${project.basedir}/../../workflows</directory>
      <outputDirectory>workflows</outputDirectory>
      <excludes>
        <exclude>out/**</exclude>
      </excludes>
    </fileSet>
  </fileSets>
  <dependencySets>
    <dependencySet>
      <useProjectArtifact>false</useProjectArtifact>
      <!-- Without versions, so that unpacking a newer release replaces every jar. -->
      <outputFileNameMapping>${artifact.artifactId}.jar</outputFileNameMapping>
      <excludes>
        <exclude>net.imagej:ij</exclude>
        <exclude>com.google.errorprone:error_prone_annotations</exclude>
      </excludes>
    </dependencySet>
  </dependencySets>
</assembly>
