"""A form for one kind of the course's exercises. Each edits one of the project's problems of that kind."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from functools import partial
from typing import Any, ClassVar

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QLayout

from isocol.errors import IsocolError
from isocol.geodesy.angles import parse_angle, parse_latitude, short_dms
from isocol.geodesy.ellipsoid import ELLIPSOIDS
from isocol.geodesy.numbers import parse_number, trimmed
from isocol.i18n import tr
from isocol.reports.problems import NEEDS, exercise_working
from isocol_gui.compute.columns import shown_end
from isocol_gui.compute.listed import ListedPanel
from isocol_gui.compute.task import Worked
from isocol_gui.compute.unit_label import UnitLabel
from isocol_gui.panel import Workbench
from isocol_gui.widgets.basics import Choice, Figures, Notice, column, holder, row, shares
from isocol_gui.widgets.field import TextField, optional
from isocol_gui.widgets.group import form_of, group


@dataclass(frozen=True)
class _Entry:
    """`rivals` are the fields that say the same thing in another way, and are emptied when this one is filled."""

    field: TextField
    text: Callable[[Any], str]
    rivals: tuple[str, ...]


class ExercisePanel(ListedPanel):
    kind = "points"
    key: ClassVar[str]
    """Its field of `Exercises`."""

    def __init__(self, bench: Workbench) -> None:
        super().__init__(bench)
        self._entries: dict[str, _Entry] = {}
        self.choices: dict[str, Choice] = {}
        self.results: dict[str, Figures] = {}
        self.verdict = Notice()

    def texts(self, found: Any) -> dict[str, str]:
        """The results by their keys."""
        raise NotImplementedError

    @property
    def fields(self) -> dict[str, TextField]:
        return {name: entry.field for name, entry in self._entries.items()}

    def _entry(self, name: str, field: TextField, text: Callable[[Any], str], rivals: tuple[str, ...]) -> TextField:
        self._entries[name] = _Entry(field, text, rivals)
        field.marked.connect(self._show_results)
        field.marked.connect(self.selected)
        return field

    def place(self, name: str, *rivals: str) -> TextField:
        field = self.end_field(partial(self._set, name), 0, on_the_earth=True)
        field.setPlaceholderText(tr("its name, or B and L"))
        return self._entry(name, field, shown_end, rivals)

    def number(self, name: str, tip: str, *rivals: str) -> TextField:
        field = self.field(tip, optional(parse_number), partial(self._set, name))
        return self._entry(name, field, lambda value: trimmed(value, 9), rivals)

    def length(self, name: str, tip: str, *rivals: str) -> TextField:
        """In the project's unit."""
        field = self.field(tip, optional(self.parse_length), partial(self._set, name))
        return self._entry(name, field, self.length_text, rivals)

    def angle(self, name: str, *rivals: str, latitude: bool = False) -> TextField:
        tip = tr("In degrees, in any usual form: 45.5, 45 30 or 45°30′")
        field = self.field(tip, optional(parse_latitude if latitude else parse_angle), partial(self._set, name))
        return self._entry(name, field, lambda value: short_dms(value, 5), rivals)

    def option(self, name: str, titles: Mapping[Any, str], tip: str) -> Choice:
        self.choices[name] = Choice(titles, tip, partial(self._set, name), self.notice)
        return self.choices[name]

    def ellipsoid(self) -> Choice:
        titles = {"": tr("That of the system")} | {shape.name: tr(shape.name) for shape in ELLIPSOIDS}
        return self.option("ellipsoid", titles, tr("The ellipsoid that this problem is solved on"))

    def lay_out(self, forms: list[QLayout], results: Mapping[str, str], down: int = 6) -> None:
        """`results` are titles by key, as `UnitLabel` takes them, so many `down` each column."""
        self.results = {key: Figures() for key in results}
        rows = [(UnitLabel(self.document, title), self.results[key]) for key, title in results.items()]
        for _, shown in rows:
            shown.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        parts = [form_of(*rows[start : start + down]) for start in range(0, len(rows), down)]
        answers = holder(column(group(tr("Result"), row(*parts)), None), 4)
        boxes = shares({holder(column(form, None), 4): 1 for form in forms} | {answers: len(parts)})
        layout = column(row(self.new, self.choice, self.delete, None), boxes, self.verdict, self.notice)
        layout.setStretchFactor(boxes, 1)
        self.arrange(layout)

    def problems(self) -> tuple[Any, ...]:
        return tuple(getattr(self.project.exercises, self.key))

    def store_all(self, problems: tuple[Any, ...]) -> None:
        self.document.edit(tr("Problems"), exercises=replace(self.project.exercises, **{self.key: problems}))

    def _set(self, name: str, value: Any) -> None:
        rivals = self._entries[name].rivals if name in self._entries and value not in (None, "") else ()
        self.store(replace(self.problem, **{rival: getattr(self.blank, rival) for rival in rivals} | {name: value}))

    def refresh(self) -> None:
        super().refresh()
        problem = self.problem
        for name, entry in self._entries.items():
            value = getattr(problem, name)
            entry.field.display(value, "" if value is None else entry.text(value))
        for name, choice in self.choices.items():
            choice.select(getattr(problem, name))
        self._show_results()

    def _solved(self) -> Any:
        """None too while a field is refused, since the results would be for other numbers than those in sight."""
        if any(field.problem for field in self.fields.values()):
            return None
        return self.problem.solve(self.project.system, self.project.named)

    def _show_results(self) -> None:
        try:
            found = self._solved()
            self.verdict.tell("" if found else tr(NEEDS[self.key]))
        except IsocolError as error:
            found = None
            self.verdict.warn(error)
        texts = self.texts(found) if found else {}
        for key, shown in self.results.items():
            shown.setText(texts.get(key, "—"))

    def working(self) -> Worked:
        if not self._solved():
            raise IsocolError(tr(NEEDS[self.key]))
        write = partial(exercise_working, project=self.project, kind=self.key, problem=self.problem)
        return self.title(self.current), write
