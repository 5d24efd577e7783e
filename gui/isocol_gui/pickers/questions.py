"""Putting the core's questions about a file to the user, and trying again with the answers."""

from collections.abc import Callable
from typing import Any

from PySide6.QtWidgets import QWidget

from isocol.errors import IsocolError, Progress, Question
from isocol.formats.encodings import CODE_PAGES
from isocol.formats.tables.text_tables import Options
from isocol.i18n import tr
from isocol_gui.pickers.system_picker import pick_system
from isocol_gui.state.document import Document
from isocol_gui.state.tasks import Tasks
from isocol_gui.widgets import ask
from isocol_gui.widgets.basics import Notice

Answers = dict[str, Any]


def table_options(answers: Answers) -> Options:
    return Options(
        **{key: answers[key] for key in ("encoding", "separator", "decimal", "columns", "layer") if key in answers}
    )


def _answer(parent: QWidget, document: Document, question: Question) -> Any:
    if question.option == "system":
        return pick_system(parent, document, None, str(question))
    if question.option == "width":
        return ask.number(parent, f"{question} {tr('Width of the corridor, km')}", 10)
    if choices := question.choices or (("utf-8", *CODE_PAGES) if question.option == "encoding" else ()):
        return ask.one(parent, str(question), choices)
    return ask.text(
        parent, f"{question} " + tr("Give each column's role in turn, with - for any other, as in name,lat,lon,-")
    )


def run_asking(
    parent: QWidget,
    tasks: Tasks,
    document: Document,
    notice: Notice,
    work: Callable[[Answers, Progress], tuple[Any, list[str]]],
    done: Callable[[Any], None],
    answers: Answers | None = None,
) -> None:
    """`work` returns what `done` gets, and notes for the user."""
    known = answers or {}

    def finished(result: tuple[Any, list[str]]) -> None:
        found, notes = result
        notice.tell()
        done(found)
        notice.tell(" ".join([*notes, notice.text()]).strip())  # `done` may have had something to say too

    def failed(error: IsocolError) -> None:
        answer = _answer(parent, document, error) if isinstance(error, Question) else None
        if isinstance(error, Question) and answer:
            run_asking(parent, tasks, document, notice, work, done, known | {error.option: answer})
        else:
            notice.warn(error)

    notice.tell()
    tasks.start("file", tr("Reading the file…"), lambda progress: work(known, progress), finished, failed)
