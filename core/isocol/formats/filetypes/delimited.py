"""Tables as text: CSV and its kin."""

from collections.abc import Iterable
from pathlib import Path

from isocol.formats.filetypes.base import TableReader, TableWriter
from isocol.formats.tables.text_tables import InputTable, Options, open_table
from isocol.formats.tables.writers import OutputColumn, write_csv_file
from isocol.i18n import QT_TR_NOOP


class Csv(TableReader, TableWriter):
    """Any file that no other format claims is read as this."""

    key = "csv"
    title = QT_TR_NOOP("CSV, UTF-8")
    endings = (".csv", ".txt", ".tsv")

    def is_written_to(self, path: Path) -> bool:
        return path.suffix.lower() in (".csv", ".txt", "")  # a .tsv would promise tabs

    def read_table(self, path: Path, options: Options) -> InputTable:
        return open_table(path, options)

    def write_table(self, path: Path, blocks: Iterable[list[OutputColumn]]) -> None:
        write_csv_file(path, blocks)


class RussianCsv(Csv):
    """With semicolons, decimal commas and a byte-order mark."""

    key = "excel-ru"
    title = QT_TR_NOOP("CSV for Russian Excel")

    def write_table(self, path: Path, blocks: Iterable[list[OutputColumn]]) -> None:
        write_csv_file(path, blocks, russian=True)
