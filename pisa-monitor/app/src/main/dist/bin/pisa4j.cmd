@echo off
rem Starts pisa4j. JAVA_OPTS adds JVM options, and PISA4J_CLASSPATH your own jars.
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
set "JARS=%~dp0..\lib\*"
if defined PISA4J_CLASSPATH set "JARS=%JARS%;%PISA4J_CLASSPATH%"
rem Java refuses two collectors.
set "COLLECTOR=-XX:+UseSerialGC"
set JAVA_ 2>nul | findstr /r /c:"-XX:+Use[A-Za-z0-9]*GC" >nul && set "COLLECTOR="
"%JAVA%" %COLLECTOR% -XX:-UsePerfData %JAVA_OPTS% -cp "%JARS%" org.pisa4j.internal.monitor.cli.Main %*
exit /b %ERRORLEVEL%
