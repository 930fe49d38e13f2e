@echo off
rem Runs Bilant's command line. Needs Java 17 or later. JAVA_HOME chooses the Java; JAVA_OPTS reaches the JVM.
setlocal
set "BILANT_JAVA=java"
if defined JAVA_HOME set "BILANT_JAVA=%JAVA_HOME%\bin\java.exe"
if defined JAVA_HOME if exist "%BILANT_JAVA%" goto found
if not defined JAVA_HOME where /q java && goto found
echo error: no java found; install Java 17 or later, or point JAVA_HOME at it 1>&2
exit /b 2

:found
rem -fullversion answers without starting a JVM. Java 8 calls itself 1.8.
"%BILANT_JAVA%" -fullversion 2>&1 <nul | findstr /r /c:"version .[1-9][^0-9]" /c:"version .1[0-6][^0-9]" >nul || goto recent
echo error: this Java is too old; install Java 17 or later, or point JAVA_HOME at it 1>&2
exit /b 2

:recent
rem The JVM's own messages would otherwise go to standard output.
set "BILANT_OPTIONS=-Xlog:disable -XX:+DisplayVMOutputToStderr -XX:-UsePerfData"
set JAVA_OPTS 2>nul | findstr /r /c:"+Use.*GC" >nul && goto collected
set JAVA_TOOL_OPTIONS 2>nul | findstr /r /c:"+Use.*GC" >nul && goto collected
set JDK_JAVA_OPTIONS 2>nul | findstr /r /c:"+Use.*GC" >nul && goto collected
set _JAVA_OPTIONS 2>nul | findstr /r /c:"+Use.*GC" >nul && goto collected
set "BILANT_OPTIONS=%BILANT_OPTIONS% -XX:+UseSerialGC"

:collected
rem On a large book, compiling with the usual depth of inlining takes longer than the valuing that it speeds up.
set "BILANT_TUNING=-XX:FreqInlineSize=100 -XX:InlineSmallCode=500 -XX:MaxInlineLevel=9 -XX:LoopUnrollLimit=0 -XX:LoopOptsCount=5"
if "%~1"=="value" set "BILANT_OPTIONS=%BILANT_OPTIONS% %BILANT_TUNING%"
if "%~1"=="journal" set "BILANT_OPTIONS=%BILANT_OPTIONS% %BILANT_TUNING%"

rem Bilant writes UTF-8, so the console takes that code page for the run. chcp is kept from swallowing piped input.
set "BILANT_PAGE="
for /f "tokens=2 delims=:." %%p in ('chcp ^<nul 2^>nul') do set "BILANT_PAGE=%%p"
if defined BILANT_PAGE chcp 65001 <nul >nul 2>nul
"%BILANT_JAVA%" %BILANT_OPTIONS% "-Dbilant.addins=%~dp0addins" %JAVA_OPTS% -cp "%~dp0lib\*;%~dp0lib\workbooks\*" org.bilant.cli.Main %*
set "BILANT_STATUS=%ERRORLEVEL%"
if defined BILANT_PAGE chcp %BILANT_PAGE% <nul >nul 2>nul
exit /b %BILANT_STATUS%
