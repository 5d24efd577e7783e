"""Reading with limits, and writing that leaves either the old file or the new one."""

import errno
import os
import shutil
import stat
import zipfile
import zlib
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from lzma import LZMAError
from pathlib import Path

from isocol.errors import IsocolError
from isocol.i18n import tr

MOST_UNPACKED = 1_000_000_000  # bytes, for a workbook or an archive
MOST_MEMBERS = 10_000
_SHARING_VIOLATION, _LOCK_VIOLATION = 32, 33  # Windows error codes
_MEGABYTE = 10**6


def refuse_overwriting(output: Path | None, *inputs: str | Path | None) -> None:
    for source in filter(None, inputs):
        # Unlike Path.exists, this does not raise on a WKT that is too long for a path.
        if output and output.exists() and os.path.exists(source) and output.samefile(source):  # noqa: PTH110
            raise IsocolError(tr("The output {} is also an input. Choose another name.").format(output))


def os_cause(error: OSError) -> str:
    if getattr(error, "winerror", None) in (_SHARING_VIOLATION, _LOCK_VIOLATION):
        return tr("it is open in another program")
    causes = {
        errno.ENOSPC: tr("the disk is full"),
        errno.EDQUOT: tr("the disk is full"),
        errno.EFBIG: tr("the disk is full, or the file is too large for it"),
        errno.EACCES: tr("there is no permission, or it is open in another program"),
        errno.EPERM: tr("there is no permission, or it is open in another program"),
        errno.EROFS: tr("the disk is read-only"),
        errno.ENOENT: tr("there is no such file or folder"),
        errno.EISDIR: tr("it is a folder"),
    }
    return causes.get(error.errno or 0) or error.strerror or str(error)


@contextmanager
def reading(path: Path) -> Iterator[None]:
    try:
        if path.exists() and not path.is_file():
            raise OSError(errno.EISDIR if path.is_dir() else errno.EINVAL, tr("it is not an ordinary file"))
        yield
    except OSError as error:
        raise IsocolError(tr("Cannot read {}: {}.").format(path, os_cause(error))) from None


def unknown_format(path: Path, endings: Iterable[str]) -> IsocolError:
    return IsocolError(tr("Cannot tell the format from “{}”. Use one of: {}.").format(path.name, ", ".join(endings)))


def too_large(path: Path, most: int) -> IsocolError:
    return IsocolError(tr("{} is larger than the limit of {} MB.").format(path.name, most // _MEGABYTE))


def check_size(path: Path, most: int) -> None:
    with reading(path):
        if path.stat().st_size > most:
            raise too_large(path, most)


def read_bytes(path: Path, most: int) -> bytes:
    check_size(path, most)
    with reading(path):
        return path.read_bytes()


def read_head(path: Path, count: int) -> bytes:
    with reading(path), path.open("rb") as file:
        return file.read(count)


def check_readable(path: Path) -> None:
    read_head(path, 1)


@contextmanager
def open_archive(path: Path) -> Iterator[zipfile.ZipFile]:
    """A zip archive whose stated sizes are within the limits; the reader never unpacks more than is stated."""
    try:
        with reading(path), zipfile.ZipFile(path) as archive:
            members = archive.infolist()
            if len(members) > MOST_MEMBERS or sum(member.file_size for member in members) > MOST_UNPACKED:
                raise IsocolError(
                    tr("{} unpacks to more than the limit of {} MB or {} files.").format(
                        path.name, MOST_UNPACKED // _MEGABYTE, MOST_MEMBERS
                    )
                )
            yield archive
    except (
        zipfile.BadZipFile,
        zlib.error,
        LZMAError,
        EOFError,
        NotImplementedError,
        RuntimeError,
        ValueError,
    ) as error:
        raise IsocolError(tr("{} is damaged: {}").format(path.name, error)) from None


def _scratch_folder(target: Path) -> Path:
    """Not by `tempfile.mkdtemp`: on Windows that tries for ever in a forbidden folder, and gives its folder rights
    for the owner alone, which a file keeps when it is moved out."""
    folder = target.with_name(f".isocol-{os.urandom(8).hex()}")
    folder.mkdir()
    if os.name == "posix" and target.exists():  # the old file may be private, and here a folder's rights stay its own
        with suppress(OSError):
            folder.chmod(folder.stat().st_mode & ~(stat.S_IRWXG | stat.S_IRWXO))
    return folder


def _move_in(scratch: Path, folder: Path) -> None:
    """No file is moved until all are on the disk. Each gets the rights of the one that it replaces."""
    made = sorted(scratch.iterdir())
    for file in made:
        with file.open("rb+") as handle:
            os.fsync(handle.fileno())
        with suppress(OSError):
            shutil.copymode(folder / file.name, file)
    for file in made:
        file.replace(folder / file.name)


def _check_replaceable(target: Path) -> None:
    if target.is_dir():
        raise OSError(errno.EISDIR, "")
    if target.exists() and not os.access(target, os.W_OK):
        raise OSError(errno.EACCES, "")


@contextmanager
def _blaming(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise IsocolError(tr("Cannot write {}: {}.").format(path, os_cause(error))) from None


@contextmanager
def _staging(target: Path) -> Iterator[Path]:
    """Yields a scratch folder beside `target`, and moves its files out if all goes well."""
    scratch = _scratch_folder(target)
    try:
        yield scratch
        _move_in(scratch, target.parent)
    finally:
        shutil.rmtree(scratch, ignore_errors=True)


@contextmanager
def writing(path: Path) -> Iterator[Path]:
    """Yields a path in a scratch folder beside `path`. What is written there, with any companion files, replaces
    the real files only once it is whole and on the disk."""
    with _blaming(path):
        if path.exists() and not (path.is_file() or path.is_dir()):  # a device or a pipe cannot be replaced
            yield path
            return
        target = path.resolve()
        _check_replaceable(target)
        with _staging(target) as scratch:
            yield scratch / target.name


@contextmanager
def writing_several(paths: Sequence[Path]) -> Iterator[Path]:
    """Yields a scratch folder for files that belong in one folder. None replaces a real file until all are whole."""
    for path in paths:
        with _blaming(path):
            _check_replaceable(path)
    with _blaming(paths[-1]), _staging(paths[-1]) as scratch:
        yield scratch


def write_bytes(path: Path, data: bytes) -> None:
    with writing(path) as scratch:
        scratch.write_bytes(data)


def remove_leftovers(paths: Iterable[Path]) -> None:
    """What belonged to an older export."""
    for path in paths:
        try:
            path.unlink(missing_ok=True)
        except OSError as error:
            text = tr("{} is left from an older export, and cannot be removed: {}.")
            raise IsocolError(text.format(path, os_cause(error))) from None


def user_folder() -> Path:
    """Where the library of systems, the autosaves and the log live. `ISOCOL_HOME` moves it."""
    if home := os.environ.get("ISOCOL_HOME"):
        return Path(home)
    return Path(os.environ.get("APPDATA") or os.environ.get("XDG_DATA_HOME") or Path.home() / ".local/share") / "isocol"


def make_folder(path: Path) -> None:
    try:
        path.mkdir(parents=True, exist_ok=True)
    except OSError as error:
        raise IsocolError(tr("Cannot write {}: {}.").format(path, os_cause(error))) from None
