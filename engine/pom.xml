<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.sextant</groupId>
    <artifactId>sextant</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>sextant-engine</artifactId>
  <name>Sextant engine</name>
  <description>Linear covariance analysis: a study in, results out</description>

  <properties>
    <!-- Both compilers. With less inlining, the optimising one takes less of the processor from the tests. -->
    <test.compiler>-Xmx2g -XX:MaxInlineLevel=5 -XX:InlineSmallCode=800</test.compiler>
  </properties>
  <dependencies>
    <dependency>
      <groupId>org.ejml</groupId>
      <artifactId>ejml-ddense</artifactId>
    </dependency>
    <dependency>
      <groupId>org.orekit</groupId>
      <artifactId>orekit</artifactId>
    </dependency>
    <dependency>
      <groupId>org.yaml</groupId>
      <artifactId>snakeyaml</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>org.openjdk.jmh</groupId>
      <artifactId>jmh-core</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
        <excludes>
          <exclude>**/version.txt</exclude>
        </excludes>
      </resource>
      <resource>
        <directory>src/main/resources</directory>
        <includes>
          <include>**/version.txt</include>
        </includes>
        <filtering>true</filtering>
      </resource>
    </resources>
    <plugins>
      <plugin>
        <!-- Stored cases are reused only by the build that made them, which this digest names. -->
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>digest</id>
            <phase>process-resources</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <echo file="${project.build.directory}/digest/libraries/versions.txt"
                      message="sextant ${project.version} orekit ${orekit.version} ejml ${ejml.version}"/>
                <checksum algorithm="SHA-256" totalproperty="digest" forceoverwrite="true"
                          todir="${project.build.directory}/digest/files">
                  <fileset dir="${project.basedir}/src/main"/>
                  <fileset dir="${project.build.directory}/digest/libraries"/>
                </checksum>
                <echo file="${project.build.outputDirectory}/org/sextant/engine/run/build.txt" message="${digest}"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
