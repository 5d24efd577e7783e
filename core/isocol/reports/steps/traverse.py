"""The traverse's sheet: angles and bearings, then increments and coordinates."""

import math
from itertools import pairwise

from isocol.geodesy.angles import SECONDS_PER_DEGREE
from isocol.i18n import localised, tr
from isocol.reports import sketches
from isocol.reports.checks import check
from isocol.reports.numerals import decimal, dms, rhumb, short, signed
from isocol.reports.steps import shared
from isocol.reports.working import Given, Working
from isocol.survey.traverse_angles import AngularClosure
from isocol.survey.traverse_sheet import DECIMALS, TraverseSheet


def _task(work: Working, sheet: TraverseSheet) -> None:
    traverse = sheet.traverse
    given: dict[str, Given] = {"X_0": (sheet.start.real, sheet.unit.key), "Y_0": (sheet.start.imag, sheet.unit.key)}
    if not traverse.is_closed:
        given |= {"X_n": (sheet.end.real, sheet.unit.key), "Y_n": (sheet.end.imag, sheet.unit.key)}
    bearings = {"alpha_0": traverse.bearing, "alpha_n": None if traverse.is_closed else traverse.end_bearing}
    if traverse.turning:
        given |= {name: (value, "angle") for name, value in bearings.items() if value is not None}
    if not traverse.adjusted:
        sentences = [tr("Find the coordinates of the stations of a traverse, with no adjustment.")]
    elif traverse.is_closed:
        sentences = [tr("Adjust a closed traverse, and find the coordinates of its stations.")]
    else:
        sentences = [tr("Adjust a traverse between two known points, and find the coordinates of its stations.")]
    if traverse.turning:
        sentences.append(tr("Its angles are on the right.") if traverse.right else tr("Its angles are on the left."))
    work.task(" ".join([*sentences, tr("The measurements are in the sheet.")]), given)
    places, names = [(place.real, place.imag) for place in sheet.places], traverse.names()
    side = ("right" if traverse.right else "left") if traverse.turning else ""
    closed = traverse.is_closed and bool(sheet.corrections) and len(places) > 3
    count = len(places) - 1 if closed else len(places)
    work.blocks.append(sketches.polygon([places[:count]], names[:count], tr("The traverse"), closed, side))


def _angular_misclosure(work: Working, sheet: TraverseSheet, closure: AngularClosure) -> None:
    traverse, decimals = sheet.traverse, sheet.angles.decimals
    work.given(
        {"n": (closure.count, ""), "Sigma_beta": (closure.measured, "angle")},
        tr("The number of angles and their sum, the sum that they should have, the misclosure and its tolerance:"),
    )
    if traverse.is_closed:
        more = round(closure.theoretical / 180) - closure.count
        expression = f"pi * (n {'-' if more < 0 else '+'} {abs(more)})"
    else:
        expression = ("alpha_0 - alpha_n" if traverse.right else "alpha_n - alpha_0") + " + pi * n"
    least = round(closure.theoretical) - 180
    shared.within_a_turn(work, "Sigma_0", expression, decimals=decimals, least=least)
    work.step("f_beta", "Sigma_beta - Sigma_0", "seconds", decimals=decimals)
    work.step("f_max", f"{traverse.angle_tolerance!r} * sqrt(n)", "seconds", decimals=1)
    if closure.holds:
        note = tr("It is within the tolerance, and is shared equally. The sheet rounds the shares so that they add up:")
        work.step("v_beta", "-(f_beta / n)", "seconds", note, decimals + 1)


def _angles_table(work: Working, sheet: TraverseSheet) -> None:
    angles, names, decimals = sheet.angles, sheet.traverse.names(), sheet.angles.decimals
    work.say(tr("Each bearing follows from the one before and the corrected angle, to within 360°:"))
    work.state("alpha_k", "alpha_previous + pi - beta_k" if sheet.traverse.right else "alpha_previous + beta_k - pi")
    rows, first = [], sheet.traverse.bearing
    if first is not None and not sheet.traverse.is_closed:
        rows.append(["", "", "", "", f"…–{names[0]}", dms(first % 360, decimals), rhumb(first % 360, decimals)])
    for index, (angle, correction) in enumerate(zip(angles.measured, angles.corrections, strict=True)):
        row = [names[index], "", "", ""]
        if angle is not None:
            corrected = angle + correction / SECONDS_PER_DEGREE
            row[1:] = [dms(angle, decimals), signed(correction, decimals), dms(corrected, decimals)]
        if index < len(angles.bearings):
            bearing = angles.bearings[index]
            row += [f"{names[index]}–{names[index + 1]}", dms(bearing, decimals), rhumb(bearing, decimals)]
        elif angle is not None:
            bearing = sheet.traverse.turned(angles.bearings[-1], corrected)
            row += [f"{names[index]}–…", dms(bearing, decimals), rhumb(bearing, decimals)]
        rows.append(row + [""] * (7 - len(row)))
    if closure := angles.closure:
        total = sum(angles.corrections)
        sums = closure.measured, closure.measured + total / SECONDS_PER_DEGREE
        rows.append(["Σ", dms(sums[0], decimals), signed(total, decimals), dms(sums[1], decimals), "", "", ""])
    header = [
        tr("Station"),
        tr("Measured angle"),
        "v, ″",
        tr("Corrected angle"),
        tr("Side"),
        tr("Bearing α"),
        tr("Rhumb"),
    ]
    if not closure or angles.fault:  # nothing is corrected
        header, *rows = ([*row[:2], *row[4:]] for row in (header, *rows))
    work.table(header, rows)


def _check(work: Working, sheet: TraverseSheet) -> None:
    """The corrected angles and increments must lead to the known bearing and the known point."""
    traverse, angles = sheet.traverse, sheet.angles
    total, end = complex(sum(sheet.increments) + sum(sheet.corrections)), sheet.end
    work.given(
        {"Sigmap_x": (total.real, sheet.unit.key), "Sigmap_y": (total.imag, sheet.unit.key)},
        tr("The sums of the corrected increments:"),
    )
    work.step("X", "X_0 + Sigmap_x", sheet.unit.key, decimals=DECIMALS)
    work.step("Y", "Y_0 + Sigmap_y", sheet.unit.key, decimals=DECIMALS)
    known = {"X": (end.real, sheet.unit.key), "Y": (end.imag, sheet.unit.key)}
    if angles.closure:
        last = 0 if traverse.is_closed else -1
        angle = (angles.measured[last] or 0.0) + angles.corrections[last] / SECONDS_PER_DEGREE
        given = {"alpha_k": (angles.bearings[-1], "angle"), "beta": (angle, "angle")}
        work.given(given, tr("The last side's bearing, and the corrected angle at its end:"))
        shared.within_a_turn(
            work, "alpha", "alpha_k + pi - beta" if traverse.right else "alpha_k + beta - pi", decimals=angles.decimals
        )
        known["alpha"] = ((traverse.bearing if traverse.is_closed else traverse.end_bearing) or 0.0, "direction")
    check(work, known, tr("The traverse must come to the known point and bearing:"), tr("Given"))


def _pair(value: complex) -> list[str]:
    return [signed(value.real, DECIMALS), signed(value.imag, DECIMALS)]


def _increments_table(work: Working, sheet: TraverseSheet) -> None:
    work.given(
        {"d": (sheet.lengths[0], sheet.unit.key), "alpha": (sheet.angles.bearings[0], "angle")},
        tr("The increments of the first side:"),
    )
    work.step("dx", "d * cos(alpha)", sheet.unit.key, decimals=DECIMALS)
    work.step("dy", "d * sin(alpha)", sheet.unit.key, decimals=DECIMALS)
    header = [tr("Side"), tr("Bearing α"), *(f"{name}, {sheet.unit.symbol}" for name in ("d", "Δx", "Δy"))]
    sides = zip(pairwise(sheet.traverse.names()), sheet.angles.bearings, sheet.lengths, sheet.increments, strict=True)
    rows = [
        ["–".join(ends), dms(a, sheet.angles.decimals), decimal(d, DECIMALS), *_pair(step)]
        for ends, a, d, step in sides
    ]
    rows.append(["Σ", "", decimal(sheet.length, DECIMALS), *_pair(sum(sheet.increments))])
    if corrections := sheet.corrections:
        header += [f"v{axis}, {sheet.unit.thousandth_symbol}" for axis in "xy"]
        header += [f"Δ{axis} + v{axis}, {sheet.unit.symbol}" for axis in "xy"]
        steps = zip([*sheet.increments, sum(sheet.increments)], [*corrections, sum(corrections)], strict=True)
        for row, (step, v) in zip(rows, steps, strict=True):
            row += [signed(v.real * 1000, 0), signed(v.imag * 1000, 0), *_pair(step + v)]
    work.table(header, rows)


def _linear_misclosure(work: Working, sheet: TraverseSheet) -> None:
    total = complex(sum(sheet.increments))
    work.given(
        {
            "P": (sheet.length, sheet.unit.key),
            "Sigma_x": (total.real, sheet.unit.key),
            "Sigma_y": (total.imag, sheet.unit.key),
        },
        tr("The sums of the lengths and of the increments, and the linear misclosure:"),
    )
    for axis in "xy":
        known = "" if sheet.traverse.is_closed else " - ({0}_n - {0}_0)".format(axis.upper())
        work.step(f"f_{axis}", f"Sigma_{axis}{known}", sheet.unit.key, decimals=DECIMALS)
    if work.step("f_s", "sqrt(f_x**2 + f_y**2)", sheet.unit.key) and math.isfinite(sheet.ratio):
        work.step(
            "T", "floor(P / sqrt(f_x**2 + f_y**2))", note=tr("The relative misclosure is 1:T, where:"), decimals=0
        )
    if sheet.corrections:
        note = tr("It is within the tolerance of 1:{}, and is shared in proportion to the lengths. For the first side:")
        work.step(
            "v_x", "-(f_x * d / P)", sheet.unit.key, note.format(short(sheet.traverse.length_tolerance, 1)), DECIMALS
        )
        work.step("v_y", "-(f_y * d / P)", sheet.unit.key, decimals=DECIMALS)


def traverse_steps(work: Working, sheet: TraverseSheet) -> None:
    """Out of tolerance, it goes as far as the misclosure, and gives the cause in place of an answer."""
    _task(work, sheet)
    work.solution()
    for remark in sheet.remarks:
        work.say(remark, warning=True)
    if sheet.angles.closure:
        _angular_misclosure(work, sheet, sheet.angles.closure)
    if sheet.traverse.turning:
        _angles_table(work, sheet)
    if not sheet.angles.fault:
        _increments_table(work, sheet)
        _linear_misclosure(work, sheet)
    if sheet.fault:
        work.say(localised(sheet.fault), warning=True)
        return
    if sheet.corrections:
        _check(work, sheet)
    work.say("", lead=tr("Answer:"))
    places = zip(sheet.traverse.names(), sheet.places, strict=True)
    rows = [[name, decimal(place.real, DECIMALS), decimal(place.imag, DECIMALS)] for name, place in places]
    work.table([tr("Station"), *(f"{axis}, {sheet.unit.symbol}" for axis in "XY")], rows)
