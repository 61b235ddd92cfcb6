@echo off
rem Runs nlpml. NLPML_HEAP sets the heap (8g), NLPML_JAVA_OPTS adds JVM options, JAVA_HOME picks the JDK.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
set "HEAP=-XX:MaxRAMPercentage=70"
if defined NLPML_HEAP set "HEAP=-Xmx%NLPML_HEAP%"
rem nlpml writes UTF-8, so the console takes that code page until it ends.
for /f "tokens=2 delims=:." %%p in ('chcp') do set "PAGE=%%p"
chcp 65001 >nul <nul
"%JAVA%" %HEAP% %NLPML_JAVA_OPTS% -jar "%~dp0..\lib\nlpml.jar" %*
set "STATUS=%ERRORLEVEL%"
if defined PAGE chcp %PAGE% >nul <nul
exit /b %STATUS%
