<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.bilant</groupId>
    <artifactId>bilant-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>bilant-cli</artifactId>
  <name>Bilant command line</name>
  <description>The commands behind the bilant launcher.</description>

  <dependencies>
    <dependency>
      <groupId>org.bilant</groupId>
      <artifactId>bilant-core</artifactId>
    </dependency>
    <dependency>
      <groupId>org.bilant</groupId>
      <artifactId>bilant-files</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.bilant</groupId>
      <artifactId>bilant-workbook</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>org.bilant</groupId>
      <artifactId>bilant-testkit</artifactId>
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
  </build>

  <profiles>
    <!-- Two jars, so that a command that opens no workbook does not even index POI's thousands of classes. -->
    <profile>
      <id>launcher</id>
      <activation>
        <property>
          <name>launcher</name>
        </property>
      </activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-shade-plugin</artifactId>
            <version>3.6.2</version>
            <configuration>
              <createDependencyReducedPom>false</createDependencyReducedPom>
              <transformers>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ServicesResourceTransformer"/>
                <transformer implementation="org.apache.maven.plugins.shade.resource.ManifestResourceTransformer">
                  <manifestEntries>
                    <Multi-Release>true</Multi-Release>
                  </manifestEntries>
                </transformer>
              </transformers>
            </configuration>
            <executions>
              <execution>
                <id>bilant</id>
                <goals>
                  <goal>shade</goal>
                </goals>
                <configuration>
                  <outputFile>${project.build.directory}/jars/bilant.jar</outputFile>
                  <artifactSet>
                    <includes>org.bilant,org.antlr,info.picocli,de.siegmar</includes>
                  </artifactSet>
                </configuration>
              </execution>
              <execution>
                <id>libraries</id>
                <goals>
                  <goal>shade</goal>
                </goals>
                <configuration>
                  <outputFile>${project.build.directory}/jars/libraries.jar</outputFile>
                  <artifactSet>
                    <excludes>org.bilant,org.antlr,info.picocli,de.siegmar</excludes>
                  </artifactSet>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
