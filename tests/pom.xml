<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ukihashi</groupId>
    <artifactId>parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>..</relativePath>
  </parent>
  <artifactId>tests</artifactId>
  <packaging>pom</packaging>
  <properties>
    <compiler.settings>${releng}/tests.prefs</compiler.settings>
    <!-- A module whose test classes share nothing sets this in its build.properties. -->
    <twoClassesAtOnce>false</twoClassesAtOnce>
  </properties>
  <modules>
    <module>org.ukihashi.testing</module>
    <module>org.ukihashi.io.tests</module>
    <module>org.ukihashi.benchmark</module>
    <module>org.ukihashi.engine.tests</module>
    <module>org.ukihashi.analysis.tests</module>
    <module>org.ukihashi.model.tests</module>
    <module>org.ukihashi.report.tests</module>
    <module>org.ukihashi.ui.results.tests</module>
    <module>org.ukihashi.ui.tests</module>
    <module>org.ukihashi.product.driver</module>
    <module>org.ukihashi.bare.platform</module>
    <!-- Last, after the product and the site that it runs. -->
    <module>org.ukihashi.product.tests</module>
  </modules>
  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <configuration>
          <!-- Nothing requires fragments or plugged-in formats, so the feature brings them in. -->
          <dependency-resolution>
            <extraRequirements>
              <requirement><type>eclipse-feature</type><id>org.ukihashi.core.feature</id><versionRange>0.0.0</versionRange></requirement>
            </extraRequirements>
          </dependency-resolution>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <argLine>--add-modules jdk.incubator.vector -Xmx1g</argLine>
          <forkedProcessTimeoutInSeconds>900</forkedProcessTimeoutInSeconds>
          <systemProperties>
            <ukihashi.checkout>${maven.multiModuleProjectDirectory}</ukihashi.checkout>
            <slf4j.provider>org.slf4j.helpers.NOP_FallbackServiceProvider</slf4j.provider>
            <slf4j.internal.verbosity>WARN</slf4j.internal.verbosity>
            <junit.jupiter.execution.parallel.enabled>${twoClassesAtOnce}</junit.jupiter.execution.parallel.enabled>
            <junit.jupiter.execution.parallel.mode.classes.default>concurrent</junit.jupiter.execution.parallel.mode.classes.default>
            <junit.jupiter.execution.parallel.config.strategy>fixed</junit.jupiter.execution.parallel.config.strategy>
            <junit.jupiter.execution.parallel.config.fixed.parallelism>2</junit.jupiter.execution.parallel.config.fixed.parallelism>
            <junit.jupiter.execution.parallel.config.fixed.max-pool-size>2</junit.jupiter.execution.parallel.config.fixed.max-pool-size>
          </systemProperties>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
