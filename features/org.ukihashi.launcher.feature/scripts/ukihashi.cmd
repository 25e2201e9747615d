@echo off
setlocal
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
for %%j in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "launcher=%%j"
set "start=-application org.ukihashi.cli.application -data @none"
set "second=%~2 "
if "%~1"=="workbench" if not "%second:~0,1%"=="-" set "start=-product org.ukihashi.rcp.product -application org.ukihashi.rcp.application -data @noDefault"
"%java%" --add-modules jdk.incubator.vector -XX:MaxRAMPercentage=75 %JAVA_OPTS% -jar "%launcher%" %start% %*
