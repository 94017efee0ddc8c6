<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.heliotrope</groupId>
    <artifactId>heliotrope</artifactId>
    <version>1.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>features</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>org.heliotrope.core.feature</module>
    <module>org.heliotrope.ide.feature</module>
  </modules>
</project>
