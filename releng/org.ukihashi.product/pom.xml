<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.ukihashi</groupId>
    <artifactId>parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.ukihashi.product</artifactId>
  <packaging>eclipse-repository</packaging>
  <build>
    <plugins>
      <!-- What lies beside the program in each archive. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <phase>prepare-package</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <property name="products" location="${project.build.directory}/products/ukihashi"/>
                <property name="macos" location="${products}/macosx/cocoa/aarch64/ukihashi"/>
                <fileset id="shipped" dir="${maven.multiModuleProjectDirectory}"
                    includes="README.md LICENSE NOTICE.md docs/** examples/** python/**"
                    excludes="**/*.results/** **/results/** **/.panels/** **/.modes/** examples/*/target/**
                        python/build/** python/*.egg-info/** python/.*/** **/__pycache__/**"/>
                <copy todir="${products}/linux/gtk/x86_64/ukihashi"><fileset refid="shipped"/></copy>
                <copy todir="${products}/win32/win32/x86_64/ukihashi"><fileset refid="shipped"/></copy>
                <copy todir="${macos}"><fileset refid="shipped"/><fileset dir="${project.basedir}/macos"/></copy>
                <!-- Java checks a signed jar at every start, and keeps its classes out of a shared archive. So the start script takes these copies. -->
                <macrodef name="unsigned">
                  <attribute name="bundle"/>
                  <attribute name="group"/>
                  <sequential>
                    <local name="pinned"/>
                    <loadfile property="pinned" srcFile="${maven.multiModuleProjectDirectory}/targetplatform/ukihashi.target">
                      <filterchain>
                        <tokenfilter><containsregex pattern=".*>@{bundle}&lt;/artifactId>&lt;version>([^&lt;]*).*" replace="\1"/></tokenfilter>
                        <striplinebreaks/>
                      </filterchain>
                    </loadfile>
                    <zip destfile="${products}/linux/gtk/x86_64/ukihashi/lib/@{bundle}.jar">
                      <zipfileset src="${settings.localRepository}/org/eclipse/@{group}/@{bundle}/${pinned}/@{bundle}-${pinned}.jar" excludes="META-INF/**"/>
                    </zip>
                  </sequential>
                </macrodef>
                <unsigned group="emf" bundle="org.eclipse.emf.common"/>
                <unsigned group="emf" bundle="org.eclipse.emf.ecore"/>
                <unsigned group="emf" bundle="org.eclipse.emf.ecore.xmi"/>
                <unsigned group="platform" bundle="org.eclipse.equinox.common"/>
                <unsigned group="platform" bundle="org.eclipse.equinox.registry"/>
                <unsigned group="platform" bundle="org.eclipse.osgi"/>
                <copy todir="${macos}/Ukihashi.app/Contents/Eclipse/lib"><fileset dir="${products}/linux/gtk/x86_64/ukihashi/lib"/></copy>
                <chmod perm="755" dir="${macos}" includes="ukihashi Ukihashi.app/Contents/MacOS/*"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-director-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <storeCreationTime>false</storeCreationTime>
          <products>
            <product>
              <id>ukihashi</id>
              <rootFolder>ukihashi</rootFolder>
              <rootFolders><macosx>ukihashi/Ukihashi.app</macosx></rootFolders>
            </product>
          </products>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>materialize-products</goal>
              <goal>archive-products</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
