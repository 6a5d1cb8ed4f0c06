@echo off
rem Runs the tinfo4j command from wherever this distribution is.
setlocal
set "TINFO4J_HOME=%~dp0.."
set "TINFO4J_JAVA=java.exe"
if defined JAVA_HOME set "TINFO4J_JAVA=%JAVA_HOME%\bin\java.exe"
"%TINFO4J_JAVA%" -XX:+IgnoreUnrecognizedVMOptions --sun-misc-unsafe-memory-access=allow --enable-native-access=ALL-UNNAMED -XX:TieredStopAtLevel=1 -XX:+UseSerialGC %JAVA_OPTS% "-Dtinfo4j.home=%TINFO4J_HOME%" -cp "%TINFO4J_HOME%\lib\*" org.tinfo4j.cli.Main %*
exit /b %ERRORLEVEL%
