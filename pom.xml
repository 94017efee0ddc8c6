<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.heliotrope</groupId>
  <artifactId>heliotrope</artifactId>
  <version>1.1.0-SNAPSHOT</version>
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
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>sdk</id>
      <modules>
        <module>bundles/org.heliotrope.doc</module>
        <module>features/org.heliotrope.sdk.feature</module>
        <module>releng/site</module>
      </modules>
      <build>
        <plugins>
          <plugin>
            <groupId>org.eclipse.tycho</groupId>
            <artifactId>tycho-source-plugin</artifactId>
            <version>${tycho.version}</version>
            <executions>
              <execution><goals><goal>plugin-source</goal></goals></execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <profile>
      <!-- Without it, the product is built for the platform that builds it. -->
      <id>all-platforms</id>
      <build>
        <plugins>
          <plugin>
            <groupId>org.eclipse.tycho</groupId>
            <artifactId>target-platform-configuration</artifactId>
            <configuration>
              <environments>
                <environment><os>linux</os><ws>gtk</ws><arch>x86_64</arch></environment>
                <environment><os>win32</os><ws>win32</ws><arch>x86_64</arch></environment>
                <environment><os>macosx</os><ws>cocoa</ws><arch>aarch64</arch></environment>
              </environments>
            </configuration>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
