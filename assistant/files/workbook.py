"""Opens an xlsx, xls or ods workbook, by its contents and within limits that cover all its sheets."""

import io
import zipfile
from collections.abc import Iterator
from contextlib import contextmanager
from typing import BinaryIO, Protocol

from assistant.errors import EmdError, not_known
from assistant.files.grid import Budget, Grid

MAX_UNPACKED = 200_000_000  # bytes


class _Workbook(Protocol):
    names: list[str]

    def sheet(self, name: str) -> Grid: ...


def read_sheets(name: str, file: BinaryIO, zipped: bool, wanted: str | None) -> Iterator[Grid]:
    """The sheet that is wanted, or else each of them."""
    budget = Budget(name)
    with _refusing_damage(name, zipped):
        book = _unzip(file, budget) if zipped else _open_xls(file, budget)
        names = [each for each in book.names if not wanted or each.strip().casefold() == wanted.strip().casefold()]
        if wanted and not names:
            raise not_known("sheet", wanted, book.names, name)
        for each in names:
            yield book.sheet(each)


@contextmanager
def _refusing_damage(name: str, zipped: bool) -> Iterator[None]:
    try:
        yield
    except (EmdError, ImportError, MemoryError):
        raise
    except Exception:  # damage can show as any error of the zip, XML or xls readers
        cause = "This is not a readable xlsx or ods workbook" if zipped else "This file is locked, or is not a workbook"
        raise EmdError(f"{cause}. Save it as xlsx or CSV, with no password.", name) from None


def _within_limit(size: int, name: str) -> None:
    if size > MAX_UNPACKED:
        raise EmdError(f"Unpacked, the workbook is over the limit of {MAX_UNPACKED:,} bytes. Save it as CSV.", name)


def _open_xls(file: BinaryIO, budget: Budget) -> _Workbook:
    from assistant.files.xls import Xls

    _within_limit(file.seek(0, io.SEEK_END), budget.name)
    file.seek(0)
    return Xls(file.read(), budget)


def _unzip(file: BinaryIO, budget: Budget) -> _Workbook:
    archive = zipfile.ZipFile(file)
    _within_limit(sum(member.file_size for member in archive.infolist()), budget.name)
    if "content.xml" in archive.namelist():
        from assistant.files.ods import Ods

        return Ods(archive, budget)
    from assistant.files.xlsx import Xlsx

    return Xlsx(archive, budget)
