"""Text files that are not lists of points, though their lines may be cut into numbers as if they were."""

import re
from collections.abc import Sequence

from isocol.errors import IsocolError
from isocol.i18n import tr

_LOOKED_AT = 200  # characters of a line
_NUMBER = r" *-?[\d.]* *"

# What a line of each format begins with.
_INSTRUMENT_FORMATS = {
    "Sokkia SDR / Trimble DC": r"00[A-Z]{2}(SDR|SC V)"
    r"|(0[1-9]|1[0-3])(TP|KI|CO|NM|F1|F2|MC)[ \d]{4}.{20,}\d\.\d+ *[-\d]",
    "Leica GSI": r"\*?(11|41)[\d.]{4}[+-]\S{8,16} +\d\d[\d.]{4}[+-]",
    "Leica IDEX": r"\s*(THEODOLITE|DATABASE)\s*$|\s*(POINTS|SLOPE) ?\(",
    "Nikon RAW": rf"CO,.*RAW data|(SS|SO|CP|F1|F2),[^,]*(,{_NUMBER}){{4,5}},\d\d?:\d\d:\d\d"
    rf"|ST,[^,]*,[^,]*,[^,]*,[^,]*(,{_NUMBER}){{3}}$(?=[\s\S]*^(SS|F1),)",
    "TDS / Carlson RW5": r"JB,NM|MO,AD\d|(SP|GPS|GS),PN[^,]*,(N |LA)|(OC|BK|SS|TR|BD|FD),OP[^,]*,(N |BP|FP)",
    "Topcon GTS": r"GTS-\d+\w* +v\d|_'[^_]*_\(|_\+[^_]*_ ?[?<W]|(BS|FS|SS) +\S+,.*\n(SD|HD|HV|XYZ) +-?\d",
    "Geodimeter JOB": r"(\d\d?=.*\n){3}",
    "Zeiss / Trimble M5": r"For[ _]M5\|Adr",
    "Autodesk FBK": r"(F[12] +)?(AD +)?VA +\S+ +\d+\.\d+ +\d+\.\d+ +\d+\.\d|NEZ +\S+ +-?\d[\s\S]*^(STN|BS) ",
    "NMEA": r".{0,40}\$(G[A-Z]|BD)(GGA|RMC|GLL|GNS|GSV|GSA|VTG|WPL),",
    "RINEX": r".{60}RINEX VERSION",
    "SINEX": r"%=SNX",
    "SP3": r"#[a-d][PV]\d{4} [ \d]\d [ \d]\d ",
}
_DOCUMENT_FORMATS = {
    "LandXML": r"\s*(<\?xml[^>]*>\s*)?<LandXML",
    "HTML": r"\A\s*(?i:<!doctype html|<html|<table)",
    "XML": r"\A\s*<(\?xml|!--|[A-Za-z][\w:.-]*(\s+[\w:.-]+=|>\s*<))",
    "JSON": r"\A\s*(\{\s*\"|\[\s*(\{|\[\s*[-\d\"\[]))",
    "DXF": r" *0\nSECTION\n *2\n",
    "MapInfo MIF": r"\A(?i:version) +\d+\n[\s\S]*^(?i:columns) +\d",
    "Esri ASCII grid": r"(?i:ncols) +\d+ *\n(?i:nrows) ",
    "Surfer grid": r"\ADSAA\n",
    "WKT": r"\A\s*(PROJCS|GEOGCS|PROJCRS|GEOGCRS)\[|\A\s*(MULTI)?(POLYGON|LINESTRING)[ ZM]*\(",
    "PDF": r"\A%PDF-",
    "RTF": r"\A\{\\rtf",
}


def _recognised(text: str, formats: dict[str, str]) -> str:
    return next((name for name, start in formats.items() if re.search(f"^(?:{start})", text, re.MULTILINE)), "")


def refuse_other_formats(name: str, first_lines: Sequence[str]) -> None:
    text = "".join(line[:_LOOKED_AT].rstrip("\r\n") + "\n" for line in first_lines)
    if found := _recognised(text, _DOCUMENT_FORMATS):
        message = tr("{} is in the {} format, and is not a table of points. Export the points as CSV.")
        raise IsocolError(message.format(name, found))
    if found := _recognised(text, _INSTRUMENT_FORMATS):
        message = tr(
            "{} is an instrument's file in the {} format, which Isocol does not read. Export its coordinates as CSV."
        )
        raise IsocolError(message.format(name, found))
