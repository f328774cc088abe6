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
rem The slow compiler would else take a core from a run of seconds.
set "COMPILER=-XX:Tier4InvocationThreshold=100000 -XX:Tier4MinInvocationThreshold=12000 -XX:Tier4CompileThreshold=300000 -XX:Tier4BackEdgeThreshold=800000"
"%JAVA%" %COLLECTOR% %COMPILER% -XX:-UsePerfData %JAVA_OPTS% -cp "%JARS%" org.pisa4j.internal.monitor.cli.Main %*
exit /b %ERRORLEVEL%
