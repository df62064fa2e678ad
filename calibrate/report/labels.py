"""What parameters and models are called in figures and pages, in English ("en") and Indonesian ("id").

A name that is not listed is a user's own, and stays as the user wrote it.
"""

_LANGUAGES = ("en", "id")

_NONE = ("", "")
_DAYS, _YEARS, _PER_DAY = ("days", "hari"), ("years", "tahun"), ("per day", "per hari")
_PER_YEAR, _CASES_A_DAY = ("per year", "per tahun"), ("cases a day", "kasus per hari")
_LOG_CASES, _LOG_TRANSMISSION = ("log cases", "log kasus"), ("log transmission", "log penularan")
_OF_PEOPLE = ("share of people", "proporsi penduduk")

# name: (label, unit), each in both languages
_PARAMETERS = {
    "r0": (("R₀", "R₀"), ("humans infected per human", "orang tertular per orang")),
    "infectious_days": (("Infectious period", "Masa menular"), _DAYS),
    "mosquito_life_days": (("Mosquito lifespan", "Umur nyamuk"), _DAYS),
    "human_incubation_days": (("Incubation in humans", "Inkubasi pada manusia"), _DAYS),
    "mosquito_incubation_days": (("Incubation in mosquitoes", "Inkubasi pada nyamuk"), _DAYS),
    "immunity_years": (("Length of immunity", "Lama kekebalan"), _YEARS),
    "life_expectancy_years": (("Life expectancy", "Harapan hidup"), _YEARS),
    "mosquitoes_per_person": (("Mosquitoes per person", "Nyamuk per orang"), _NONE),
    "force_ceiling_per_year": (("Ceiling on the force of infection", "Batas atas daya infeksi"), _PER_YEAR),
    "outside_force_per_year": (("Infection from outside", "Infeksi dari luar"), _PER_YEAR),
    "reporting_fraction": (
        ("Reporting fraction", "Fraksi pelaporan"),
        ("share of infections", "proporsi infeksi"),
    ),
    "daily_cases": (("Usual case level", "Tingkat kasus biasa"), _CASES_A_DAY),
    "season_cos": (("Season, cosine", "Musim, kosinus"), _LOG_TRANSMISSION),
    "season_sin": (("Season, sine", "Musim, sinus"), _LOG_TRANSMISSION),
    "shape_cos": (("Half-year wave, cosine", "Gelombang semester, kosinus"), _LOG_CASES),
    "shape_sin": (("Half-year wave, sine", "Gelombang semester, sinus"), _LOG_CASES),
    "climate_effect": (
        ("Climate effect", "Pengaruh iklim"),
        ("log transmission per SD", "log penularan per SB"),
    ),
    "climate_lag_months": (("Climate lag", "Jeda iklim"), ("months", "bulan")),
    "initial_infected_offset": (("Starting offset, infected", "Selisih awal, terinfeksi"), _LOG_CASES),
    "initial_susceptible_offset": (("Starting offset, susceptible", "Selisih awal, rentan"), _LOG_CASES),
    "noise_sd": (("Lasting noise", "Derau bertahan"), _LOG_CASES),
    "noise_correlation": (("Noise correlation", "Korelasi derau"), ("month to month", "antarbulan")),
    "scatter_sd": (("Passing noise", "Derau sesaat"), _LOG_CASES),
    "initial_susceptible": (("Susceptible at the start", "Rentan pada awal"), _OF_PEOPLE),
    "takeoff_prevalence": (("Infected at take-off", "Terinfeksi saat mulai melonjak"), _OF_PEOPLE),
    "background_cases": (("Background cases", "Kasus latar"), _CASES_A_DAY),
    "generation_days": (("Generation time", "Waktu generasi"), _DAYS),
    "force_of_infection_per_year": (("Force of infection", "Daya infeksi"), _PER_YEAR),
    "season_amplitude": (("Strength of the season", "Kekuatan musim"), _LOG_TRANSMISSION),
    "season_peak_day": (("Peak of transmission", "Puncak penularan"), ("day of the year", "hari ke-")),
    "N_h": (("Human population", "Jumlah penduduk"), ("people", "orang")),
    "N_v": (("Mosquito population", "Jumlah nyamuk"), ("mosquitoes", "ekor")),
    "b": (("Biting rate", "Laju gigitan"), _PER_DAY),
    "beta_h": (("Transmission to humans", "Penularan ke manusia"), ("per bite", "per gigitan")),
    "beta_v": (("Transmission to mosquitoes", "Penularan ke nyamuk"), ("per bite", "per gigitan")),
    "alpha": (("Climate factor", "Faktor iklim"), _PER_DAY),
    "mu_h": (("Human death rate", "Laju kematian manusia"), _PER_DAY),
    "mu_v": (("Mosquito death rate", "Laju kematian nyamuk"), _PER_DAY),
    "gamma_h": (("Recovery rate", "Laju kesembuhan"), _PER_DAY),
    "theta_h": (("Rate of waning immunity", "Laju hilangnya kekebalan"), _PER_DAY),
    "phi_h": (("Incubation rate in humans", "Laju inkubasi pada manusia"), _PER_DAY),
    "delta_v": (("Incubation rate in mosquitoes", "Laju inkubasi pada nyamuk"), _PER_DAY),
}
_PARAMETERS |= {f"outbreak_{name}": _PARAMETERS[name] for name in ("r0", "noise_sd")}

# A covariate's parameters are named by one of these, an underscore and the covariate.
_PER_COVARIATE = {
    "climate_effect": ("Effect of {}", "Pengaruh {}"),
    "climate_lag_months": ("Lag of {}", "Jeda {}"),
}

_MODELS = {
    "sir": ("SIR", "SIR"),
    "sirs": ("SIRS", "SIRS"),
    "seirs": ("SEIRS", "SEIRS"),
    "ensemble": ("Ensemble", "Ansambel"),
    "season_trend": ("Season and trend", "Musim dan tren"),
    "regression": ("Regression", "Regresi"),
    "same_period": ("Same period in earlier years", "Periode sama tahun-tahun lalu"),
    "sarima": ("SARIMA", "SARIMA"),
    "seasonal_baseline": ("Seasonal baseline", "Pembanding musiman"),
}


def parameter_label(name: str, language: str) -> str:
    index = _LANGUAGES.index(language)
    if family := _family(name):
        return _PER_COVARIATE[family][index].format(name.removeprefix(f"{family}_").replace("_", " "))
    return _PARAMETERS[name][0][index] if name in _PARAMETERS else name


def parameter_unit(name: str, language: str) -> str:
    """Empty for a pure number, and for a user's own parameter, whose unit only its prior knows."""
    return _PARAMETERS.get(_family(name) or name, (_NONE, _NONE))[1][_LANGUAGES.index(language)]


def model_label(name: str, language: str) -> str:
    """For models, members of the forecast ensemble and baselines."""
    return _MODELS.get(name, (name, name))[_LANGUAGES.index(language)]


def _family(name: str) -> str | None:
    return next((family for family in _PER_COVARIATE if name.startswith(f"{family}_")), None)
