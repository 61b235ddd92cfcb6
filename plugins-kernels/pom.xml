<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.nlpml</groupId>
    <artifactId>nlpml-parent</artifactId>
    <version>1.2.0</version>
  </parent>

  <artifactId>nlpml-plugins-kernels</artifactId>
  <description>The built-in kernels</description>

  <dependencies>
    <dependency>
      <groupId>org.nlpml</groupId>
      <artifactId>nlpml-framework</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId>
      <artifactId>commons-math3</artifactId>
    </dependency>
    <dependency>
      <groupId>org.ejml</groupId>
      <artifactId>ejml-ddense</artifactId>
    </dependency>
  </dependencies>
</project>
