<?xml version="1.0" encoding="UTF-8"?>
<!-- Tests that run the built product as a user would. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.heliotrope</groupId>
  <artifactId>acceptance</artifactId>
  <version>1.1.0-SNAPSHOT</version>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.compiler.release>17</maven.compiler.release>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>5.13.1</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
      <version>2.23.0</version>
      <scope>test</scope>
    </dependency>
  <dependency>
      <groupId>org.apache.pdfbox</groupId>
      <artifactId>pdfbox</artifactId>
      <version>3.0.8</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.github.siom79.japicmp</groupId>
      <artifactId>japicmp</artifactId>
      <version>0.27.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.3</version>
        <configuration>
          <!-- Most tests are many short runs of the product, which gain nothing from the optimising compiler. -->
          <forkCount>2</forkCount>
          <environmentVariables>
            <HELIOTROPE_JAVA_OPTIONS>-XX:TieredStopAtLevel=1</HELIOTROPE_JAVA_OPTIONS>
            <LC_ALL>C.UTF-8</LC_ALL>
            <XDG_CONFIG_HOME>${project.build.directory}/config</XDG_CONFIG_HOME>
            <XDG_CACHE_HOME>${project.build.directory}/cache-${surefire.forkNumber}</XDG_CACHE_HOME>
          </environmentVariables>
          <systemPropertyVariables>
            <maven.home>${maven.home}</maven.home>
            <heliotrope.root>${maven.multiModuleProjectDirectory}</heliotrope.root>
          </systemPropertyVariables>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
