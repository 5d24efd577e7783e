"""The converter's lists of ways to read a file and to write the result. An empty key leaves the matter to the file."""

from collections.abc import Callable

from PySide6.QtWidgets import QCheckBox, QHBoxLayout, QSpinBox

from isocol.formats.converted_rows import Style
from isocol.formats.encodings import CODE_PAGES
from isocol.formats.tables.text_tables import EAST_NORTH, GRADS, NMEA, NORTH_EAST, PACKED
from isocol.i18n import localised, tr
from isocol.systems.geoid import Geoid
from isocol.systems.height_rule import HeightChoice, height_question
from isocol.systems.heights import ELLIPSOIDAL, SEA_LEVEL
from isocol_gui.pickers.geoid import GeoidChoice
from isocol_gui.widgets import ask
from isocol_gui.widgets.basics import Choice, Notice, row, tipped


def reading_choices(change: Callable[..., None]) -> dict[str, Choice]:
    """By the field of `Options` that each sets. `change` is given the fields that have changed."""
    separators = {
        "tab": tr("Tab"),
        "semicolon": ";",
        "comma": ",",
        "bar": "|",
        "space": tr("Space"),
        "spaces": tr("Several spaces"),
    }
    orders = {"": tr("as the file says"), NORTH_EAST: tr("north, then east"), EAST_NORTH: tr("east, then north")}
    return {
        "encoding": Choice(
            {"": tr("Encoding: auto")} | {name: name for name in ("utf-8", "utf-16", *CODE_PAGES)},
            tr("The text's encoding"),
            lambda key: change(encoding=key),
        ),
        "separator": Choice(
            {"": tr("Separator: auto")} | separators,
            tr("What stands between the columns"),
            lambda key: change(separator=key, columns=""),
        ),
        "decimal": Choice(
            {"": tr("Decimal mark: auto"), ".": "1.5", ",": "1,5"},
            tr("The decimal mark"),
            lambda key: change(decimal=key),
        ),
        "angles": Choice(
            {"": tr("Angles: auto"), PACKED: "DD.MMSS", NMEA: "NMEA, DDMM.MM", GRADS: tr("Grads")},
            tr("How the file writes angles, where the numbers do not show it"),
            lambda key: change(angles=key),
        ),
        "axes": Choice(
            orders,
            tr("What the file's X and Y, or its first and second coordinates, are"),
            lambda key: change(axes=key, columns=""),
        ),
    }


class HeightChoices:
    """The kind of the file's heights, the kind to write, and the geoid between them."""

    def __init__(self, changed: Callable[[], None], notice: Notice) -> None:
        kinds = {SEA_LEVEL: tr("above sea level"), ELLIPSOIDAL: tr("ellipsoidal")}
        tip = tr("Ellipsoidal heights change with the datum, and heights above sea level do not")
        self.given = Choice({"": tr("as the file says")} | kinds, tip, lambda _: changed())
        tip = tr("One kind is changed into the other by a geoid")
        self.wanted = Choice({"": tr("the same kind")} | kinds, tip, lambda _: changed())
        self.geoid = GeoidChoice(tr("EGM96, if one is needed"), self._set_geoid, notice)
        self.geoid.narrow(18)
        self._changed, self._notice = changed, notice

    def reset(self) -> None:
        self.given.select("")
        self.wanted.select("")
        self.geoid.display(None)

    def ask(self, change: float, in_plane: bool) -> None:
        """Heights beside plane coordinates come from a catalogue, and are nearly always above sea level."""
        kinds = {tr("Above sea level: keep them"): SEA_LEVEL, tr("Ellipsoidal: shift them"): ELLIPSOIDAL}
        titles = list(kinds) if in_plane else list(reversed(kinds))
        question = height_question(change)
        if answer := ask.one(self.given, str(question), titles):
            self.given.select(kinds[answer])
            self._changed()
        else:
            self._notice.warn(f"{question} {advice_for(question.option)}")

    def _set_geoid(self, geoid: Geoid | None) -> None:
        self.geoid.display(geoid)
        self._changed()

    @property
    def choice(self) -> HeightChoice:
        return HeightChoice(self.given.key, self.wanted.key, self.geoid.geoid)

    def row(self) -> QHBoxLayout:
        return row(tr("Heights"), self.given, tr("Write as"), self.wanted, tr("Geoid"), self.geoid, None)


class StyleChoices:
    """How the converted rows are written."""

    def __init__(self, changed: Callable[[], None]) -> None:
        forms = {False: localised("51.6719°"), True: "51°40′19″"}
        self._angles = Choice(forms, tr("How angles are written"), lambda _: changed())
        self._decimals = tipped(
            QSpinBox(minimum=0, maximum=9, value=4), tr("Decimals for metres; degrees get six more")
        )
        self._factors = tipped(QCheckBox("m, γ"), tr("Add the scale and the convergence"))
        self._overlap = tipped(QCheckBox(tr("Overlap")), tr("In the neighbouring zone, for a point within 30′ of it"))
        for signal in (self._decimals.valueChanged, self._factors.clicked, self._overlap.clicked):
            signal.connect(changed)

    @property
    def style(self) -> Style:
        return Style(self._decimals.value(), self._angles.key, self._factors.isChecked(), self._overlap.isChecked())

    @property
    def adds_columns(self) -> bool:
        return self._factors.isChecked() or self._overlap.isChecked()

    def row(self) -> QHBoxLayout:
        return row(tr("Angles"), self._angles, tr("Decimals"), self._decimals, self._factors, self._overlap, None)


def advice_for(option: str) -> str:
    """Where in the converter a question's option is settled."""
    return {
        "columns": tr("The system is at the top, and each column's role is above it."),
        "operation": tr("Press “Datum operation…” to choose one, or to accept having none."),
        "heights": tr("Choose under “Heights”."),
        "to-heights": tr("Choose under “Write as”."),
        "geoid": tr("Choose under “Geoid”."),
        "axes": tr("Choose under “Axes”."),
        "system": tr("Choose the source system."),
    }.get(option, "")
