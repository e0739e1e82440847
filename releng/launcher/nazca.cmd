@echo off
rem Starts Nazca on Windows: a command, or the workbench where there is none.
rem NAZCA_JAVA_OPTIONS adds options for Java, such as -Xmx8g.
setlocal
set "java="
if defined JAVA_HOME call :try "%JAVA_HOME%\bin\java.exe"
for %%j in (java.exe) do call :try "%%~$PATH:j"
for /d %%d in ("%ProgramFiles%\Eclipse Adoptium\*" "%ProgramFiles%\Microsoft\jdk*" "%ProgramFiles%\Java\*") do call :try "%%~d\bin\java.exe"
if not defined java goto missing

for %%j in ("%~dp0plugins\cl.nazca.launcher_*.jar") do set "jar=%%~j"
set "options=-XX:+UseParallelGC -XX:MaxRAMPercentage=60 --enable-native-access=ALL-UNNAMED -Dfile.encoding=UTF-8"
if "%~1"=="" goto window
"%java%" %options% %NAZCA_JAVA_OPTIONS% "-Dnazca.command=%~f0" -jar "%jar%" %*
exit /b %errorlevel%

:window
start "Nazca" "%java:java.exe=javaw.exe%" %options% %NAZCA_JAVA_OPTIONS% "-Dnazca.command=%~f0" -jar "%jar%"
exit /b 0

:missing
echo nazca: it needs Java 17 or later, and none was found. Install a JDK, such as Eclipse Temurin 1>&2
echo (winget install EclipseAdoptium.Temurin.17.JDK), or set JAVA_HOME to one. 1>&2
if "%~1"=="" pause
exit /b 2

:try
if defined java exit /b
if "%~1"=="" exit /b
if not exist "%~1" exit /b
"%~1" -version 2>&1 | findstr /r /c:"version .1[7-9]" /c:"version .[2-9][0-9]" >nul && set "java=%~1"
exit /b
