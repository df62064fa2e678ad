"""Reading case, climate and serology files into dated series.

A file passes through ``containers`` (bytes to grids), ``tables`` (grids to tables), ``layouts`` (what each
column stands for), ``extraction`` (dated counts) and ``assembly`` (validated series).
"""

from calibrate.cases.containers import CASE_FILE_SUFFIXES
from calibrate.cases.covariates import read_covariates
from calibrate.cases.fittable import require_fittable
from calibrate.cases.folders import folder_name, folder_names
from calibrate.cases.opendengue import fetch_cases
from calibrate.cases.options import ReadOptions
from calibrate.cases.reading import Reading, read_case_files, read_cases
from calibrate.cases.series import CaseSeries, Covariate, Serosurvey
from calibrate.cases.serology import read_serology
from calibrate.cases.vocabulary import is_climate
from calibrate.cases.writing import write_cases

__all__ = [
    "CASE_FILE_SUFFIXES",
    "CaseSeries",
    "Covariate",
    "ReadOptions",
    "Reading",
    "Serosurvey",
    "fetch_cases",
    "folder_name",
    "folder_names",
    "is_climate",
    "read_case_files",
    "read_cases",
    "read_covariates",
    "read_serology",
    "require_fittable",
    "write_cases",
]
