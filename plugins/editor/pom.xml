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

  <artifactId>slush-editor</artifactId>
  <name>Slush: Editor</name>
  <description>The canvas.</description>

  <properties>
    <test.jvm>-XX:TieredStopAtLevel=1 -Djava.awt.headless=true</test.jvm>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.slush</groupId>
      <artifactId>slush-workflow</artifactId>
    </dependency>
    <dependency>
      <groupId>org.netbeans.api</groupId>
      <artifactId>org-netbeans-api-visual</artifactId>
    </dependency>
    <dependency>
      <groupId>com.formdev</groupId>
      <artifactId>flatlaf</artifactId>
    </dependency>
    <dependency>
      <groupId>com.formdev</groupId>
      <artifactId>flatlaf-fonts-inter</artifactId>
      <version>4.1</version>
    </dependency>
    <dependency>
      <groupId>org.slush</groupId>
      <artifactId>slush-test-support</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
