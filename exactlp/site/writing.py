"""Writing the site: the page, this package as an archive, and perhaps Pyodide."""

from __future__ import annotations

import io
import zipfile
from pathlib import Path

from exactlp.errors import InputError
from exactlp.formats.files import write_bytes

PYODIDE_VERSION = "314.0.8"
_PYODIDE_URL = f"https://cdn.jsdelivr.net/npm/pyodide@{PYODIDE_VERSION}/"
_PACKAGE = Path(__file__).parent.parent
_STATIC = _PACKAGE / "site" / "static"
_NOT_IN_A_BROWSER = {"cli", "highs", "multiprecision", "oracle", "plugins"}
_OF_PYODIDE = "pyodide.mjs", "pyodide.asm.*", "pyodide-lock.json", "python_stdlib.zip"


def write_site(folder: Path, pyodide: Path | None) -> None:
    """Other files in the folder stay, but somebody else's page is not overwritten."""
    index = folder / "index.html"
    if index.exists() and b'content="exactlp"' not in index.read_bytes():
        raise InputError("this page is not exactlp's, and would be overwritten", file=str(index))
    files: dict[str, bytes] = {} if pyodide is None else _pyodide_files(pyodide)
    files["exactlp.zip"] = _archive()
    source, host = (_PYODIDE_URL, _PYODIDE_URL) if pyodide is None else ("./pyodide/", "")
    for path in sorted(_STATIC.iterdir(), key=lambda path: path.name == index.name):
        text = path.read_text(encoding="utf-8")
        files[path.name] = text.replace("@PYODIDE@", source).replace("@HOST@", host).encode()
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        write_bytes(folder / name, content)


def _pyodide_files(folder: Path) -> dict[str, bytes]:
    files: dict[str, bytes] = {}
    for pattern in _OF_PYODIDE:
        if not (paths := sorted(folder.glob(pattern))):
            cause = f"there is no {pattern} here; give the folder of the npm package pyodide"
            raise InputError(cause, file=str(folder))
        files |= {f"pyodide/{path.name}": path.read_bytes() for path in paths}
    return files


def _archive() -> bytes:
    """The same bytes on every run: the entries are sorted, and have no dates."""
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        for path in sorted(_PACKAGE.rglob("*.py")):
            inner = path.relative_to(_PACKAGE)
            if _NOT_IN_A_BROWSER.isdisjoint(inner.parts):
                entry = zipfile.ZipInfo(f"exactlp/{inner.as_posix()}")
                archive.writestr(entry, path.read_bytes(), zipfile.ZIP_DEFLATED)
    return content.getvalue()
