@echo off
setlocal
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
for %%j in ("%~dp0plugins\org.eclipse.equinox.launcher_*.jar") do set "launcher=%%j"
"%java%" --add-modules jdk.incubator.vector -XX:MaxRAMPercentage=75 %JAVA_OPTS% -jar "%launcher%" -application org.ukihashi.cli.application -data @none %*
