"""Office files are archives. Written again with one date, the same content gives the same bytes."""

import io
import zipfile
from collections.abc import Callable

_EPOCH = (1980, 1, 1, 0, 0, 0)


def repacked(content: io.BytesIO, change: Callable[[str, bytes], bytes] = lambda _, part: part) -> bytes:
    result = io.BytesIO()
    with zipfile.ZipFile(content) as source, zipfile.ZipFile(result, "w") as target:
        for name in source.namelist():
            target.writestr(
                zipfile.ZipInfo(name, _EPOCH), change(name, source.read(name)), zipfile.ZIP_DEFLATED
            )
    return result.getvalue()
