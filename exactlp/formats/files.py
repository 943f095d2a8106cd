"""Files as text: whatever compression and encoding come in, and all or nothing going out."""

from __future__ import annotations

import codecs
import io
import os
import sys
import warnings
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from importlib import import_module
from typing import IO, Any, TypeAlias

from exactlp.errors import InputError, InputWarning, locate
from exactlp.support.limits import DEFAULT_LIMITS, Limits
from exactlp.support.watch import checkpoint

Path: TypeAlias = "str | os.PathLike[str]"

_COMPRESSIONS = {".gz": "gzip", ".bz2": "bz2", ".xz": "lzma"}
_MAGIC = {b"\x1f\x8b": "gzip", b"BZh": "bz2", b"\xfd7zXZ": "lzma"}
_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}


def label(path: Path) -> str:
    """What messages call a file."""
    return "<stdin>" if path == "-" else os.fspath(path)


def extension(path: Path) -> str:
    """The extension in lower case, looking past that of a compression."""
    stem, last = os.path.splitext(os.fspath(path).lower())
    return os.path.splitext(stem)[1] if last in _COMPRESSIONS else last


@contextmanager
def blaming(file: str | None) -> Iterator[None]:
    """Put the file's name on the errors of a block."""
    try:
        yield
    except InputError as error:
        error.file = error.file or file
        raise
    except OSError as error:
        raise InputError(error.strerror or str(error), file=file) from None


def read_text(path: Path, limits: Limits = DEFAULT_LIMITS) -> str:
    """The text of a file, or of standard input for "-"."""
    with blaming(label(path)):
        if path == "-":
            data = _drain(sys.stdin.buffer, limits)
        else:
            with open(path, "rb") as file:
                data = file.read() if os.path.isfile(path) else _drain(file, limits)
        return decode(inflate(data, limits), label(path))


def inflate(data: bytes, limits: Limits) -> bytes:
    """Undo gzip, bzip2 or xz, which the first bytes reveal."""
    for magic, module in _MAGIC.items():
        if data.startswith(magic):
            library = import_module(module)
            damage = import_module("zlib").error, getattr(library, "LZMAError", EOFError)
            try:
                return _drain(library.open(io.BytesIO(data)), limits)
            except (OSError, EOFError, *damage):
                raise InputError("the compressed data is damaged or cut short") from None
    if data.startswith(b"PK\x03\x04"):
        raise InputError("this is a zip archive; unpack it first")
    return data


def _drain(stream: IO[bytes], limits: Limits) -> bytes:
    chunks, size = [], 0
    while chunk := stream.read(1 << 20):
        checkpoint()
        size += len(chunk)
        if size > limits.size:
            raise InputError(limits.exceeded("size", "the size in bytes"))
        chunks.append(chunk)
    return b"".join(chunks)


def decode(data: bytes, file: str | None = None) -> str:
    """UTF-8, UTF-16 or UTF-32, with or without a mark; failing those, Windows-1252."""
    encoding = next((name for mark, name in _MARKS.items() if data.startswith(mark)), None)
    if encoding is None and 8 * data[:200].count(0) > len(data[:200]):
        even, odd = data[:200:2].count(0), data[1:200:2].count(0)
        encoding = "utf-16-be" if even > odd else "utf-16-le"
    try:
        text = data.decode(encoding or "utf-8")
    except UnicodeDecodeError as error:
        if encoding is not None:
            raise InputError("this is not a text file, or it is cut short") from None
        text = data.decode("latin-1").translate(_WINDOWS_1252)
        cause = "this is not UTF-8, and is read as Windows-1252"
        line = data.count(b"\n", 0, error.start) + 1
        warnings.warn(locate(cause, file, line), InputWarning, stacklevel=2)
    if "\0" in text:
        raise InputError("this is not a text file")
    return tidy(text)


_WINDOWS_1252 = {
    code: bytes([code]).decode("cp1252", "ignore") or chr(code) for code in range(128, 160)
}


def tidy(text: str) -> str:
    """One kind of line end, and no byte-order mark."""
    text = text.lstrip("\ufeff").rstrip("\x1a")
    return text.replace("\r\n", "\n").replace("\r", "\n") if "\r" in text else text


def check_writable(path: Path, others: Iterable[Path | None] = ()) -> None:
    """Refuse, before any long work, an output that is hopeless or is one of the other files."""
    with blaming(os.fspath(path)):
        if os.path.isdir(path):
            raise InputError("this is a folder")
        if not os.path.isdir(os.path.dirname(os.path.abspath(path))):
            raise InputError("there is no such folder")
        if any(other is not None and _is_same_file(path, other) for other in others):
            raise InputError("the output would replace the input, or another output")


def _is_same_file(output: Path, other: Path) -> bool:
    """Whatever the spelling or the links, and also if the shell has opened it as standard input."""
    if not os.path.exists(output):
        return os.path.realpath(output) == os.path.realpath(other)
    if not os.path.isfile(output):  # Writing to a device or a pipe replaces nothing.
        return False
    try:
        return os.path.samestat(os.stat(output), os.fstat(0) if other == "-" else os.stat(other))
    except OSError:
        return False


def write_text(path: Path, chunks: Iterable[str]) -> None:
    """Write a file whole or not at all, compressed if its extension says so."""
    with _whole(path) as file:
        _encode(file, path, chunks)


def write_bytes(path: Path, content: bytes) -> None:
    with _whole(path) as file:
        file.write(content)


@contextmanager
def _whole(path: Path) -> Iterator[IO[bytes]]:
    """A draft, which takes the file's place once all has gone well."""
    with blaming(os.fspath(path)):
        if os.path.exists(path) and not os.path.isfile(path):  # A device or a pipe.
            with open(path, "wb") as file:
                yield file
            return
        target = os.path.realpath(path)
        draft = os.path.join(os.path.dirname(target), f".exactlp-{os.urandom(6).hex()}")
        try:
            with open(draft, "xb") as file:
                yield file
            with suppress(FileNotFoundError):
                os.chmod(draft, os.stat(target).st_mode)
            os.replace(draft, target)
        finally:
            with suppress(FileNotFoundError):
                os.remove(draft)


def _encode(file: IO[bytes], path: Path, chunks: Iterable[str]) -> None:
    module = _COMPRESSIONS.get(os.path.splitext(path)[1].lower())
    stream: Any = file
    if module == "gzip":  # Without a name and a date, so that equal content gives equal bytes.
        stream = import_module(module).GzipFile("", "wb", 6, file, mtime=0)
    elif module is not None:
        stream = import_module(module).open(file, "wb")
    with stream:
        for chunk in chunks:
            checkpoint()
            stream.write(chunk.encode("utf-8", "backslashreplace"))
