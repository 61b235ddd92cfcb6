<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.nlpml</groupId>
    <artifactId>nlpml-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>nlpml-experiments</artifactId>
  <description>The command line, the packaged jar, studies, end-to-end tests and benchmarks</description>

  <dependencies>
    <dependency>
      <groupId>org.nlpml</groupId>
      <artifactId>nlpml-framework</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.nlpml</groupId>
      <artifactId>nlpml-plugins-kernels</artifactId>
      <version>${project.version}</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.nlpml</groupId>
      <artifactId>nlpml-plugins-pml</artifactId>
      <version>${project.version}</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>1.4.1</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
