"""The choices a user makes where a file can be read in more than one way."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

DateOrder = Literal["dmy", "mdy"]
WeekSystem = Literal["iso", "epi"]


@dataclass(frozen=True)
class ReadOptions:
    """How to read one case file. Whatever is left out is worked out from the file.

    ``where`` keeps the rows whose column holds the value. ``year`` dates months or weeks that have none.
    ISO weeks start on Monday and epidemiological weeks on Sunday. ``cumulative`` says whether the counts
    are running totals.
    """

    sheet: str | None = None
    cases_column: str | None = None
    region_column: str | None = None
    date_column: str | None = None
    where: Mapping[str, str] = field(default_factory=dict)
    year: int | None = None
    date_order: DateOrder | None = None
    week_system: WeekSystem | None = None
    encoding: str | None = None
    cumulative: bool | None = None


DEFAULT_OPTIONS = ReadOptions()
