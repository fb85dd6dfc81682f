#!/bin/sh
# Opens the page on a working folder, by default Inventory in your home folder. Installs the program on first use.
set -eu
here=$(cd "$(dirname "$0")" && pwd)
python=${PYTHON:-python3}

if ! cmp -s "$here/pyproject.toml" "$here/.venv/installed.toml"; then
    if ! "$python" -c 'import sys; sys.exit(sys.version_info < (3, 11))' 2>/dev/null; then
        echo "Install Python 3.11 or newer, and start again. / Установите Python 3.11 или новее и запустите снова." >&2
        exit 2
    fi
    echo "Installing; this takes a few minutes, once. / Идёт установка: она нужна один раз и займёт несколько минут." >&2
    [ -x "$here/.venv/bin/pip" ] || "$python" -m venv "$here/.venv"
    "$here/.venv/bin/python" -m pip install --quiet --disable-pip-version-check --editable "$here"
    cp "$here/pyproject.toml" "$here/.venv/installed.toml"
fi
[ $# -gt 0 ] || set -- "$HOME/Inventory"
exec "$here/.venv/bin/python" -P -m inventory app "$@"
