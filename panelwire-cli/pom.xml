<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.panelwire</groupId>
    <artifactId>panelwire-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>panelwire-cli</artifactId>
  <description>The panelwire command.</description>

  <properties>
    <noApi>true</noApi>
    <!-- The runnable jar. The launcher builds it under another name, then moves it here. -->
    <panelwire.jar>${project.build.directory}/panelwire.jar</panelwire.jar>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.panelwire</groupId>
      <artifactId>panelwire-core</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.panelwire</groupId>
      <artifactId>c10607-driver</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.panelwire</groupId>
      <artifactId>cherry-driver</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.panelwire</groupId>
      <artifactId>cy233-net</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.panelwire</groupId>
      <artifactId>cy308-driver</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.panelwire</groupId>
      <artifactId>rio-mp-lcd</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.panelwire</groupId>
      <artifactId>cy327-driver</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.panelwire</groupId>
      <artifactId>panelwire-simulator</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>dev.panelwire</groupId>
      <artifactId>test-support</artifactId>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- This module has its own SLF4J provider. -->
          <classpathDependencyExcludes>org.slf4j:slf4j-simple</classpathDependencyExcludes>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-shade-plugin</artifactId>
        <version>3.6.2</version>
        <executions>
          <execution>
            <goals>
              <goal>shade</goal>
            </goals>
            <configuration>
              <outputFile>${panelwire.jar}</outputFile>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <filters>
                <filter>
                  <artifact>*:*</artifact>
                  <excludes>
                    <exclude>**/module-info.class</exclude>
                    <exclude>META-INF/MANIFEST.MF</exclude>
                  </excludes>
                </filter>
              </filters>
              <transformers>
                <!-- Each device's jar lists its provider in a file of the same name. -->
                <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <mainClass>dev.panelwire.cli.Main</mainClass>
                  <manifestEntries>
                    <Enable-Native-Access>ALL-UNNAMED</Enable-Native-Access>
                    <Implementation-Version>${project.version}</Implementation-Version>
                  </manifestEntries>
                </transformer>
              </transformers>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
