@echo off
rem Runs Bilant's command line. Needs Java 17 or later. JAVA_HOME chooses the Java; JAVA_OPTS reaches the JVM.
setlocal
set "BILANT_JAVA=java"
if defined JAVA_HOME set "BILANT_JAVA=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME if exist "%BILANT_JAVA%" goto run
if not defined JAVA_HOME where /q java && goto run
echo error: no java found; install Java 17 or later, or point JAVA_HOME at it 1>&2
exit /b 2

:run
"%BILANT_JAVA%" -Xlog:disable -XX:+DisplayVMOutputToStderr %JAVA_OPTS% -cp "%~dp0lib\*;%~dp0lib\workbooks\*" org.bilant.cli.Main %*
exit /b %ERRORLEVEL%
