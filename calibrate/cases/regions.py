"""Which region each row belongs to."""

import re
from collections import Counter
from dataclasses import dataclass

import numpy as np

from calibrate.cases import limits
from calibrate.cases.cells import Column, Mask, fill_merged, first_rows, group_codes
from calibrate.cases.numerals import holds_numbers, is_missing
from calibrate.cases.options import DEFAULT_OPTIONS, ReadOptions
from calibrate.cases.tables import Table
from calibrate.cases.vocabulary import CODE, Role, is_total
from calibrate.cases.words import key, listed, matches, vocabulary, words
from calibrate.errors import InputError

_WORLD_REGIONS = vocabulary("searo wpro paho emro afro euro amro")
_SETTINGS = vocabulary("urban rural urbana urbano periurbana perkotaan perdesaan")


@dataclass(frozen=True, eq=False)
class RowRegions:
    """``names`` is empty for a row that names no region. ``finer`` columns divide the regions further."""

    names: Column
    columns: tuple[int, ...]
    finer: tuple[int, ...] = ()


def region_columns(table: Table, options: ReadOptions, dates: tuple[int, ...]) -> list[int]:
    """The columns that name places, from the largest to the smallest. Codes serve only without names."""
    headed = [
        index
        for index in table.having(Role.REGION)
        if index not in dates and _names_places(table.columns[index])
    ]
    named = [index for index in headed if not CODE & set(words(table.names[index]))] or headed
    if options.region_column:
        named = sorted({*named, table.find(options.region_column, "--region-column")})
    if len(named) < 2:
        return named
    labels = {index: column for index, column in zip(named, _labels(table, named), strict=True)}
    # Smaller places are more often left blank, on the rows of the larger ones, and there are more of them.
    return sorted(
        named,
        key=lambda index: (
            round(1 - labels[index].filled.mean(), 2) if labels[index].filled.mean() < 0.995 else 0,
            len(labels[index].spellings),
        ),
    )


def name_regions(table: Table, columns: list[int], options: ReadOptions, notes: list[str]) -> RowRegions:
    """Name each row after its smallest place, adding larger ones where two places share a name."""
    finer: list[int] = []
    if options.region_column:
        position = columns.index(table.find(options.region_column, "--region-column")) + 1
        columns, finer = columns[:position], columns[position:]
    if not columns:
        return RowRegions(Column.of([""]).take(np.zeros(len(table.rows), np.int32)), ())
    labels = _labels(table, columns)
    groups = group_codes(*(column.codes for column in labels))
    firsts = first_rows(groups)
    limits.REGIONS.enforce(len(firsts), table.place)
    paths = [
        _path(cells)
        for cells in zip(
            *(np.array(column.texts, object)[column.codes[firsts]] for column in labels), strict=True
        )
    ]
    names = Column.of(_distinct_names(paths))
    larger = (
        f", within {listed(table.names[index] for index in reversed(columns[:-1]))}" if columns[1:] else ""
    )
    notes.append(f"Regions: column {table.title_of(columns[-1])}{larger}.".replace("column column", "column"))
    return RowRegions(names.take(groups), tuple(columns), tuple(finer))


def rows_of_region(table: Table, region: str) -> Table:
    """The rows for ``region``, matched as --region is; all of them if the table names no regions."""
    columns = region_columns(table, DEFAULT_OPTIONS, ())
    if not columns:
        return table
    names = name_regions(table, columns, DEFAULT_OPTIONS, []).names
    found = matches(region, names.texts)
    if len(found) > 1:
        raise InputError(
            table.place, f"'{region}' could be {listed(found, 'or')}.", "Spell it as the case file does."
        )
    return table.take(names.map(found.__contains__))


def label(text: str) -> str:
    """A name without the dots or dashes that indent it."""
    return "" if is_missing(text) else re.sub(r"^(\.{2,}|[-–•·>]+ )\s*", "", text)


def _names_places(column: Column) -> bool:
    cells = {key(text) for text in column.sample() if not is_missing(text)}
    return (
        bool(cells or any(map(label, column.texts)))
        and not holds_numbers(column)
        and not (cells and cells <= _WORLD_REGIONS | _SETTINGS)
    )


def _labels(table: Table, columns: list[int]) -> list[Column]:
    labels = {}
    boundary: Mask = np.zeros(len(table.rows), bool)
    for index in sorted(columns):
        column = table.columns[index]
        labels[index] = fill_merged(column, boundary).relabel(label)
        boundary = boundary | column.filled
    return [labels[index] for index in columns]


def _path(cells: tuple[str, ...]) -> tuple[str, ...]:
    """A row for "Bali, Total" is Bali's own."""
    named = tuple(dict.fromkeys(cell for cell in cells if cell and not is_total(cell)))
    repeated = len(named) < sum(1 for cell in cells if cell and not is_total(cell))
    return (
        tuple(cell for cell in cells if cell and not is_total(cell))
        if repeated
        else named or tuple(filter(None, cells))[:1]
    )


def _distinct_names(paths: list[tuple[str, ...]]) -> list[str]:
    depth = dict.fromkeys(paths, 1)
    while True:
        names = {path: ", ".join(reversed(path[-levels:])) for path, levels in depth.items()}
        uses = Counter(names.values())
        shared = [path for path in depth if uses[names[path]] > 1 and depth[path] < len(path)]
        if not shared:
            return [names[path] for path in paths]
        for path in shared:
            depth[path] += 1
