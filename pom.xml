<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.heliotrope</groupId>
  <artifactId>heliotrope</artifactId>
  <version>1.0.0-SNAPSHOT</version>
  <packaging>pom</packaging>
  <name>Heliotrope</name>

  <licenses>
    <license>
      <name>EPL-2.0</name>
    </license>
  </licenses>

  <modules>
    <module>bundles</module>
    <module>features</module>
    <module>releng/product</module>
  </modules>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <tycho.version>4.0.13</tycho.version>
    <!-- Bundles left in the local repository by another checkout must not stand in for ours. -->
    <tycho.localArtifacts>ignore</tycho.localArtifacts>
    <root>${maven.multiModuleProjectDirectory}</root>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-maven-plugin</artifactId>
        <version>${tycho.version}</version>
        <extensions>true</extensions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <target>
            <file>${root}/targetplatform/heliotrope.target</file>
          </target>
          <executionEnvironment>JavaSE-17</executionEnvironment>
          <targetDefinitionIncludeSource>ignore</targetDefinitionIncludeSource>
          <!-- No environments are listed, so the product is built for the platform that builds it. -->
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
