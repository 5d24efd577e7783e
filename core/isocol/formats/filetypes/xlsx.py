"""Excel workbooks."""

from collections.abc import Iterable
from pathlib import Path

from isocol.formats.filetypes.base import TableReader, TableWriter
from isocol.formats.tables.text_tables import InputTable, Options, open_table
from isocol.formats.tables.writers import OutputColumn, write_xlsx
from isocol.i18n import QT_TR_NOOP


class Xlsx(TableReader, TableWriter):
    key = "xlsx"
    title = QT_TR_NOOP("Excel workbook")
    endings = (".xlsx",)
    signature = rb"PK\x03\x04"

    def read_table(self, path: Path, options: Options) -> InputTable:
        return open_table(path, options)

    def write_table(self, path: Path, blocks: Iterable[list[OutputColumn]]) -> None:
        write_xlsx(path, blocks)
