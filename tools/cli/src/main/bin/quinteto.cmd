@echo off
rem Starts the quinteto.jar that lies beside this file. A symbolic link to this file works too.
rem Paths are always quoted and never stand in a block, where a bracket or an ampersand in them would be syntax.
setlocal EnableExtensions DisableDelayedExpansion

set "_self=%~f0"
:follow
rem DIR shows the target of a link in square brackets.
set "_target="
for /f "tokens=2 delims=[]" %%T in ('dir /a:l "%_self%" 2^>nul ^| "%SystemRoot%\System32\find.exe" "<SYMLINK>"') do set "_target=%%T"
for %%F in ("%_self%") do set "_folder=%%~dpF"
if not defined _target goto findJar
set "_self=%_folder%%_target%"
if "%_target:~1,1%"==":" set "_self=%_target%"
if "%_target:~0,1%"=="\" set "_self=%_target%"
goto follow

:findJar
set "_jar=%_folder%quinteto.jar"
if exist "%_jar%" goto findJava
>&2 echo quinteto: cannot find "%_jar%"; keep the jar beside this script, and link to the script rather than copy it
exit /b 70

:findJava
set "_java="
if defined JAVA_HOME goto useJavaHome
for %%J in (java.exe) do set "_java=%%~$PATH:J"
if defined _java goto checkVersion
>&2 echo quinteto: Java 17 or later is needed, but there is no 'java' on the PATH.
goto advise

:useJavaHome
set "_java=%JAVA_HOME:"=%\bin\java.exe"
if exist "%_java%" goto checkVersion
>&2 echo quinteto: Java 17 or later is needed, but JAVA_HOME leads to "%_java%", which does not exist.
goto advise

:checkVersion
rem This flag answers without starting a virtual machine, as in: openjdk full version "17.0.2+8"
set "_major=0"
for /f "tokens=2-4 delims=.+- " %%A in ('call "%_java%" -fullversion 2^>^&1') do if "%%A %%B"=="full version" set "_major=%%C"
set "_major=%_major:"=%"
if %_major% GEQ 17 goto start
>&2 echo quinteto: Java 17 or later is needed, but "%_java%" is older or does not start.

:advise
>&2 echo Install it, and put it on the PATH or set JAVA_HOME to its folder.
exit /b 70

:start
"%_java%" %QUINTETO_OPTS% -jar "%_jar%" %*
exit /b %ERRORLEVEL%
