<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.panelwire</groupId>
    <artifactId>panelwire-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>testkit-tests</artifactId>
  <description>The test kit's tests. They use drivers, whose own tests use the kit. Not published.</description>

  <properties>
    <maven.deploy.skip>true</maven.deploy.skip>
    <maven.install.skip>true</maven.install.skip>
    <noApi>true</noApi>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.panelwire</groupId>
      <artifactId>panelwire-testkit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.panelwire</groupId>
      <artifactId>cy327-driver</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.panelwire</groupId>
      <artifactId>cy308-driver</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.panelwire</groupId>
      <artifactId>cy233-net</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>dev.panelwire</groupId>
      <artifactId>rio-mp-lcd</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.platform</groupId>
      <artifactId>junit-platform-testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
