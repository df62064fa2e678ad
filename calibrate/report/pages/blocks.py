"""What a page is made of. ``templates/blocks.html`` has a macro named after each kind of block."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, TypeAlias


@dataclass(frozen=True)
class Paragraph:
    text: str


@dataclass(frozen=True)
class Caution:
    text: str


@dataclass(frozen=True)
class Aside:
    """Small print: a definition, or how to read what is above."""

    text: str


@dataclass(frozen=True)
class Heading:
    text: str


@dataclass(frozen=True)
class Bullets:
    items: Sequence[str]


@dataclass(frozen=True)
class Formulas:
    title: str
    lines: Sequence[str]


@dataclass(frozen=True)
class Table:
    """The first cell of a row names it."""

    caption: str
    head: Sequence[str]
    rows: Sequence[Sequence[str]]
    prose_last: bool = False  # the last column holds sentences, which may wrap


@dataclass(frozen=True)
class Figure:
    """An entry of ``figures.json``, with its paths made relative to the region's folder."""

    name: str
    title: str
    caption: str
    alt: str
    png: str
    svg: str
    csv: str
    width: int
    height: int
    hover: Mapping[str, Any] | None


@dataclass(frozen=True)
class Folded:
    title: str
    blocks: Sequence["Block"]


@dataclass(frozen=True)
class ByModel:
    """The same blocks for each model. The reader sees one model's at a time."""

    panels: Mapping[str, Sequence["Block"]]


Block: TypeAlias = (
    Paragraph | Caution | Aside | Heading | Bullets | Formulas | Table | Figure | Folded | ByModel
)


def cautions(texts: Iterable[str]) -> list[Block]:
    return [Caution(text) for text in texts if text]
