"""Putting the core's questions about a file to the user, and trying again with the answers."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from PySide6.QtWidgets import QWidget

from isocol.errors import IsocolError, Progress, Question
from isocol.formats.encodings import CODE_PAGES
from isocol.formats.tables.text_tables import Options
from isocol.geodesy.numbers import parse_number
from isocol.i18n import tr
from isocol_gui.pickers.system_picker import pick_system
from isocol_gui.state.document import Document
from isocol_gui.state.tasks import Tasks
from isocol_gui.widgets import ask
from isocol_gui.widgets.basics import Notice

Answers = dict[str, Any]


def ask_boundary_file(parent: QWidget) -> Path | None:
    from isocol.formats import registry

    return ask.open_file(parent, registry.boundaries_filter())


def answered_options(answers: Answers) -> Options:
    """Those of the answers that say how a table is read."""
    names = ("encoding", "separator", "decimal", "columns", "layer")
    return Options(**{name: answers[name] for name in names if name in answers})


@dataclass(frozen=True)
class FileReading:
    parent: QWidget
    tasks: Tasks
    document: Document
    notice: Notice

    def run(
        self,
        work: Callable[[Answers, Progress], tuple[Any, list[str]]],
        done: Callable[[Any], None],
        answers: Answers | None = None,
    ) -> None:
        """`work` returns what `done` gets, and notes for the user."""
        known = answers or {}

        def finished(result: tuple[Any, list[str]]) -> None:
            found, notes = result
            self.notice.tell()
            done(found)
            self.notice.tell(" ".join([*notes, self.notice.text()]).strip())  # `done` may have said something too

        def failed(error: IsocolError) -> None:
            if isinstance(error, Question) and (answer := self._answer(error)):
                self.run(work, done, known | {error.option: answer})
            else:
                self.notice.warn(error)

        self.notice.tell()
        self.tasks.start("file", tr("Reading the file…"), lambda progress: work(known, progress), finished, failed)

    def _answer(self, question: Question) -> Any:
        if question.option == "system":
            return pick_system(self.parent, self.document, None, str(question))
        if question.option == "width":
            return ask.number(self.parent, f"{question} {tr('Width of the corridor, km')}", 10, parse_number)
        if question.choices:
            return ask.one(self.parent, str(question), question.choices)
        if question.option == "encoding":
            return ask.one(self.parent, str(question), ("utf-8", *CODE_PAGES))
        advice = tr("Give each column's role in turn, with - for any other, as in name,lat,lon,-")
        return ask.text(self.parent, f"{question} {advice}")
