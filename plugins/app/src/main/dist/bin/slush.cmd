@echo off
rem Starts Slush. It needs Java 17 or later: from JAVA_HOME, else from the search path.
rem SLUSH_JAVA_OPTIONS adds options for this JVM, such as -Xmx16g. The solver's ranks choose their own.
setlocal
for %%F in ("%~dp0..") do set "SLUSH_HOME=%%~fF"
set "SLUSH_JAVA=java"
if defined JAVA_HOME set "SLUSH_JAVA=%JAVA_HOME%\bin\java.exe"
"%SLUSH_JAVA%" -XX:+UseSerialGC -XX:MaxRAMPercentage=60 -XX:-UsePerfData -Dfile.encoding=UTF-8 ^
    "-Dslush.home=%SLUSH_HOME%" %SLUSH_JAVA_OPTIONS% ^
    -cp "%SLUSH_HOME%\plugins\slush-app.jar;%SLUSH_HOME%\lib\*" org.slush.app.Main %*
set "SLUSH_STATUS=%ERRORLEVEL%"
if "%SLUSH_STATUS%"=="9009" echo Slush needs Java 17 or later. Install it, or set JAVA_HOME. 1>&2
exit /b %SLUSH_STATUS%
