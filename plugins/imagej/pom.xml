<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.slush</groupId>
    <artifactId>slush-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>slush-imagej</artifactId>
  <name>Slush: ImageJ bridge</name>
  <description>The bridge into ImageJ's menus and macros.</description>

  <dependencies>
    <dependency>
      <groupId>org.slush</groupId>
      <artifactId>slush-workflow</artifactId>
    </dependency>
    <dependency>
      <groupId>org.slush</groupId>
      <artifactId>slush-editor</artifactId>
    </dependency>
    <dependency>
      <groupId>org.slush</groupId>
      <artifactId>slush-case-builder</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.slush</groupId>
      <artifactId>slush-solver</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.slush</groupId>
      <artifactId>slush-post-processing</artifactId>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>net.imagej</groupId>
      <artifactId>ij</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.slush</groupId>
      <artifactId>slush-test-support</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
