@echo off
rem Opens the page on the folder that is dropped on this file, or else on Inventory in your user folder.
rem Installs the program on first use.
setlocal
chcp 65001 >nul
set "here=%~dp0"
set "folder=%~1"
if not defined folder set "folder=%USERPROFILE%\Inventory"

fc /b "%here%pyproject.toml" "%here%.venv\installed.toml" >nul 2>&1 && goto open
set "python=py -3"
%python% -c "import sys; sys.exit(sys.version_info < (3, 11))" >nul 2>&1 && goto install
set "python=python"
%python% -c "import sys; sys.exit(sys.version_info < (3, 11))" >nul 2>&1 && goto install
echo Install Python 3.11 or newer from python.org, and start again.
echo Установите Python 3.11 или новее с сайта python.org и запустите снова.
goto failed

:install
echo Installing; this takes a few minutes, once.
echo Идёт установка: она нужна один раз и займёт несколько минут.
if not exist "%here%.venv\Scripts\pip.exe" %python% -m venv "%here%.venv" || goto failed
"%here%.venv\Scripts\python.exe" -m pip install --quiet --disable-pip-version-check --editable "%here%." || goto failed
copy /y "%here%pyproject.toml" "%here%.venv\installed.toml" >nul

:open
"%here%.venv\Scripts\python.exe" -P -m inventory app "%folder%\." || goto failed
exit /b 0

:failed
pause
exit /b 2
