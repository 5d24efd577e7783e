"""Language, theme and the other things that outlast a project."""

from typing import Any

from PySide6.QtCore import QCoreApplication, QLibraryInfo, QLocale, QSettings, Qt, QTranslator
from PySide6.QtGui import QColor, QPalette
from PySide6.QtWidgets import QApplication

from isocol import i18n
from isocol.formats.files import user_folder
from isocol.i18n import QT_TR_NOOP
from isocol_resources import ROOT

LANGUAGES = {"en": "English", "ru": "Русский"}
THEMES = {"": QT_TR_NOOP("As the system"), "light": QT_TR_NOOP("Light"), "dark": QT_TR_NOOP("Dark")}
_installed: list[QTranslator] = []


def _settings() -> QSettings:
    return QSettings(str(user_folder() / "settings.ini"), QSettings.Format.IniFormat)


def recall(key: str) -> str:
    return str(_settings().value(key, ""))


def remember(key: str, value: Any) -> None:
    _settings().setValue(key, str(value))


def set_language(code: str = "") -> None:
    """The given language, or else the one chosen before, or else the system's."""
    code = code or recall("language") or next(iter(QLocale.system().uiLanguages()), "en")[:2]
    while _installed:
        QCoreApplication.removeTranslator(_installed.pop())
    i18n.set_translator(str)
    if code == "ru":
        ours, qt = QTranslator(), QTranslator()
        ours.load(str(ROOT / "translations" / "isocol_ru.qm"))
        qt.load("qtbase_ru", QLibraryInfo.path(QLibraryInfo.LibraryPath.TranslationsPath))
        QCoreApplication.installTranslator(qt)
        _installed.append(qt)
        i18n.set_translator(lambda text: ours.translate("isocol", text) or text)


def is_dark() -> bool:
    return QApplication.palette().color(QPalette.ColorRole.Window).lightness() < 128


def set_theme(theme: str) -> None:
    """Asks the platform first, and makes the palette itself where the platform has only one."""
    schemes = {"light": Qt.ColorScheme.Light, "dark": Qt.ColorScheme.Dark}
    QApplication.setPalette(QPalette())
    QApplication.styleHints().setColorScheme(schemes.get(theme, Qt.ColorScheme.Unknown))
    if theme in schemes and is_dark() != (theme == "dark"):
        palette = QPalette(QColor("#353535" if theme == "dark" else "#efefef"))
        palette.setColor(QPalette.ColorRole.Base, QColor("#242424" if theme == "dark" else "white"))
        palette.setColor(QPalette.ColorRole.AlternateBase, QColor("#2c2c2c" if theme == "dark" else "#f7f7f7"))
        palette.setColor(QPalette.ColorRole.Highlight, QColor("#2f74b5"))
        palette.setColor(QPalette.ColorRole.PlaceholderText, QColor("#909090"))
        palette.setColor(QPalette.ColorRole.Link, QColor("#6cb0ee" if theme == "dark" else "#1a5fa8"))
        for role in (QPalette.ColorRole.WindowText, QPalette.ColorRole.Text, QPalette.ColorRole.ButtonText):
            palette.setColor(QPalette.ColorGroup.Disabled, role, QColor("#8a8a8a"))
        QApplication.setPalette(palette)
    if is_dark():
        palette = QApplication.palette()
        palette.setColor(QPalette.ColorRole.Base, QColor("#686868"))  # an empty box is lost in Fusion's own
        for kind in ("QCheckBox", "QRadioButton"):
            QApplication.setPalette(palette, kind)  # type: ignore[arg-type]
