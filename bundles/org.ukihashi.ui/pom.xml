<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ukihashi</groupId>
    <artifactId>parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.ukihashi.ui</artifactId>
  <packaging>eclipse-plugin</packaging>
  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-packaging-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <!-- The examples and the manual ship from their only source. -->
          <additionalFileSets>
            <fileSet>
              <directory>${maven.multiModuleProjectDirectory}</directory>
              <includes>
                <include>examples/**</include>
                <include>docs/**</include>
              </includes>
              <excludes>
                <exclude>**/*.results/**</exclude>
                <exclude>**/results/**</exclude>
                <exclude>**/target/**</exclude>
              </excludes>
            </fileSet>
          </additionalFileSets>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
