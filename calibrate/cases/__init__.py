"""Reading case, climate and serology files into dated series."""

from calibrate.cases.fittable import require_fittable
from calibrate.cases.folders import folder_name, folder_names
from calibrate.cases.options import ReadOptions
from calibrate.cases.reading import CASE_FILE_SUFFIXES, Reading, is_climate, read_case_files, read_cases
from calibrate.cases.series import CaseSeries, Covariate, Serosurvey
from calibrate.cases.writing import write_cases

__all__ = [
    "CASE_FILE_SUFFIXES",
    "CaseSeries",
    "Covariate",
    "ReadOptions",
    "Reading",
    "Serosurvey",
    "folder_name",
    "folder_names",
    "is_climate",
    "read_case_files",
    "read_cases",
    "require_fittable",
    "write_cases",
]
