<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.example</groupId>
  <artifactId>least-absolute</artifactId>
  <version>1.0.0</version>

  <properties>
    <!-- Where Heliotrope is installed; -Dheliotrope.home=... names another place. -->
    <heliotrope.home>${project.basedir}/../..</heliotrope.home>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.compiler.release>17</maven.compiler.release>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.heliotrope</groupId>
      <artifactId>heliotrope-api</artifactId>
      <version>1.1.0</version>
      <scope>system</scope>
      <systemPath>${heliotrope.home}/sdk/heliotrope-api.jar</systemPath>
    </dependency>
  </dependencies>

  <build>
    <finalName>${project.artifactId}</finalName>
    <plugins>
      <plugin><artifactId>maven-resources-plugin</artifactId><version>3.3.1</version></plugin>
      <plugin><artifactId>maven-compiler-plugin</artifactId><version>3.13.0</version></plugin>
      <plugin><artifactId>maven-surefire-plugin</artifactId><version>3.5.3</version></plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <version>3.4.2</version>
        <configuration>
          <archive><manifestFile>src/main/resources/META-INF/MANIFEST.MF</manifestFile></archive>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>in-a-checkout</id>
      <activation><file><exists>${basedir}/../../.build/product</exists></file></activation>
      <properties><heliotrope.home>${project.basedir}/../../.build/product</heliotrope.home></properties>
    </profile>
  </profiles>
</project>
