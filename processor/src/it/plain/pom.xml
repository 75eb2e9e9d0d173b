<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>consumer</groupId>
  <artifactId>plain</artifactId>
  <version>1</version>

  <properties>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.compiler.release>8</maven.compiler.release>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.autoease</groupId>
      <artifactId>autoease-annotations</artifactId>
      <version>@project.version@</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
        <configuration>
          <compilerArgs>
            <arg>-Xlint:all,-options</arg>
            <arg>-Werror</arg>
            <arg>-Aautoease.report=true</arg>
          </compilerArgs>
          <annotationProcessorPaths>
            <path>
              <groupId>dev.autoease</groupId>
              <artifactId>autoease-processor</artifactId>
              <version>@project.version@</version>
            </path>
          </annotationProcessorPaths>
        </configuration>
      </plugin>
      <!-- Stands for a developer who edits the curve between two builds. -->
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.5.0</version>
        <executions>
          <execution>
            <id>edit</id>
            <configuration>
              <overwrite>true</overwrite>
              <outputDirectory>src/main/java</outputDirectory>
              <resources>
                <resource>
                  <directory>src/edited/java</directory>
                </resource>
              </resources>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <!-- Runs the program with nothing but its own classes. It throws on a wrong value. -->
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.6.4</version>
        <configuration>
          <executable>${java.home}/bin/java</executable>
          <commandlineArgs>-cp target/classes app.Main ${expected}</commandlineArgs>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
