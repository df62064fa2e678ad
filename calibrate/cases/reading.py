"""From a case file to each region's series."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from pathlib import Path

import numpy as np
import pandas as pd

from calibrate.cases.folders import folder_name
from calibrate.cases.options import DEFAULT_OPTIONS, ReadOptions
from calibrate.cases.series import CaseSeries, Covariate, Period
from calibrate.errors import InputError

CASE_FILE_SUFFIXES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm", ".xls", ".ods", ".zip")


@dataclass(frozen=True)
class Reading:
    series: tuple[CaseSeries, ...]
    failures: Mapping[str, InputError]
    notes: tuple[str, ...]


def is_climate(name: str) -> bool:
    return any(word in name.lower() for word in ("rain", "temp", "humid", "oni"))


def read_cases(path: Path, options: ReadOptions = DEFAULT_OPTIONS, regions: Iterable[str] = ()) -> Reading:
    return read_case_files({Path(path): options}, regions)[Path(path)]


def read_case_files(files: Mapping[Path, ReadOptions], regions: Iterable[str] = ()) -> dict[Path, Reading]:
    wanted = {folder_name(name) for name in regions}
    names = {"time_period": "date", "week_start": "date", "start": "date", "location": "region"}
    readings = {}
    for path in files:
        table = pd.read_csv(path).rename(columns={**names, "disease_cases": "cases"})
        table["region"] = table.get("region", Path(path).stem)
        groups = table.groupby("region", sort=False)
        series = [_series(name, rows) for name, rows in groups if not wanted or folder_name(name) in wanted]
        readings[path] = Reading(tuple(series), {}, ())
    return readings


def _series(name: str, rows: pd.DataFrame) -> CaseSeries:
    rows = rows.set_index(pd.to_datetime(rows["date"].str[:10])).sort_index()
    period: Period = "month" if (rows.index.day == 1).all() else "week"
    counted = rows["cases"].dropna().index
    step = "MS" if period == "month" else "7D"
    rows = rows.reindex(pd.date_range(counted[0], counted[-1], freq=step))
    edges = pd.date_range(counted[0], periods=len(rows) + 1, freq=step).to_numpy("datetime64[D]")
    start, end = edges[:-1], edges[1:] - np.timedelta64(1, "D")
    climate = tuple(Covariate(c, start, end, rows[c].to_numpy(float)) for c in rows if is_climate(c))
    population = float(rows["population"].median()) if "population" in rows else None
    return CaseSeries(name, period, start, end, rows["cases"].to_numpy(float), population, climate)
