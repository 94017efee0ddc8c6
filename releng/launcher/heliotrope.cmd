@echo off
rem Starts the Heliotrope that is installed in this folder. HELIOTROPE_JAVA_OPTIONS adds options for Java, such as -Xmx16g.
setlocal
rem Short names, because Java loses the characters of an argument that the code page lacks.
set "home=%~sdp0."
for %%p in ("%APPDATA%") do set "user=%%~sfp\heliotrope"
for %%p in ("%LOCALAPPDATA%") do set "caches=%%~sfp\heliotrope"
set "java=java"
if defined JAVA_HOME set "java=%JAVA_HOME%\bin\java"
"%java%" --list-modules 2>nul | findstr /r "^java.base@1[7-9] ^java.base@[2-9][0-9]" >nul || (echo heliotrope: Java 17 or later is needed, and was not found 1>&2 & pause & exit /b 2)
set /p build=<"%home%\build-id"

rem With no arguments, or with a file first, the IDE opens.
set "kind=ide"
if not "%~1"=="" if "%~x1"=="" set "kind=cli"
set "data=%user%"
if %kind%==cli set "data=@none"

for %%j in ("%home%\plugins\org.eclipse.equinox.launcher_*.jar") do set "launcher=%%j"
"%java%" -XX:MaxRAMPercentage=75 -Djava.awt.headless=true %HELIOTROPE_JAVA_OPTIONS% ^
  "-Dheliotrope.home=%home%" "-Dheliotrope.plugins=%user%\plugins" ^
  -Dosgi.configuration.cascaded=true "-Dosgi.sharedConfiguration.area=%home%\configuration" ^
  -Dosgi.sharedConfiguration.area.readOnly=true -jar "%launcher%" -nosplash ^
  -configuration "%caches%\%build%" -data "%data%" -application org.heliotrope.%kind%.application %*
