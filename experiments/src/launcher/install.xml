<?xml version="1.0" encoding="UTF-8"?>
<!-- Puts the jar in place, with the list of classes that the launcher archives. Each arrives
     by a rename, so a run that is under way keeps the files that it opened. -->
<project name="install" default="install">
  <target name="install">
    <property name="staged" location="${target}/staged"/>
    <property name="jar" location="${target}/nlpml.jar"/>
    <copy todir="${staged}" overwrite="true">
      <fileset dir="../framework/src/main/resources/org/nlpml/run" includes="jvm.sh compilers.options"/>
    </copy>
    <move todir="${target}" overwrite="true">
      <fileset dir="${staged}" includes="jvm.sh compilers.options"/>
    </move>
    <move file="${staged}/nlpml.jar" tofile="${jar}" overwrite="true"/>

    <!-- The archive is only an optimization: a JVM that cannot make or use it runs without it. -->
    <exec executable="${java.home}/bin/java" output="${staged}/training.log" resultproperty="trained">
      <arg value="-XX:DumpLoadedClassList=${staged}/classes.txt"/>
      <arg value="-XX:TieredStopAtLevel=1"/>
      <arg value="-jar"/>
      <arg file="${jar}"/>
      <arg line="run --force --out"/>
      <arg file="${staged}/results"/>
      <arg file="src/launcher/training"/>
    </exec>
    <!-- The product's own classes are all archived, whether or not the training loaded them. -->
    <pathconvert property="own" pathsep="${line.separator}" dirsep="/">
      <zipfileset src="${jar}" includes="org/nlpml/**/*.class"/>
      <regexpmapper from=".*:(org/nlpml/.*)\.class$" to="\1" handledirsep="true"/>
    </pathconvert>
    <echo file="${staged}/classes.txt" append="true" message="${own}${line.separator}"/>
    <move file="${staged}/classes.txt" tofile="${target}/nlpml.classlist" overwrite="true"/>
    <delete includeemptydirs="true">
      <fileset dir="${target}" includes="nlpml*.jsa nlpml*.jsa.making/**"/>
    </delete>
    <delete dir="${staged}/results"/>

    <!-- The manual for the archive, which has other paths than a clone and nothing to build. -->
    <delete dir="${staged}/manual"/>
    <copy todir="${staged}/manual" encoding="UTF-8">
      <fileset dir=".." includes="README.md docs/*.md"/>
      <filterchain>
        <tokenfilter>
          <replaceregex pattern="\./nlpml (?=[a-z-])" replace="bin/nlpml " flags="g"/>
          <replacestring from="experiments/studies" to="studies"/>
        </tokenfilter>
      </filterchain>
    </copy>
    <replaceregexp file="${staged}/manual/README.md" encoding="UTF-8" flags="gm" replace=""
                   match="^mvn .*\n| and Maven| +# builds .*"/>
  </target>
</project>
