<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.sextant</groupId>
    <artifactId>sextant</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>sextant-reports</artifactId>
  <name>Sextant reports</name>
  <description>Results in; tables, chart descriptions, Excel and Word out</description>

  <dependencies>
    <dependency>
      <groupId>org.sextant</groupId>
      <artifactId>sextant-engine</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.poi</groupId>
      <artifactId>poi-ooxml</artifactId>
    </dependency>
    <dependency>
      <!-- The whole of the Office schemas, which the tests validate both reports against. -->
      <groupId>org.apache.poi</groupId>
      <artifactId>poi-ooxml-full</artifactId>
      <version>${poi.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
