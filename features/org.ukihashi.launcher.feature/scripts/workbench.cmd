@echo off
rem Opens the workbench on a double click. The window stays open to show an error.
call "%~dp0ukihashi.cmd" workbench %*
if errorlevel 1 pause
