"""The parameters and initial values that the papers print."""

# Sanusi et al. 2021, Table 2. It gives b * beta, so b is 1.
SANUSI: dict[str, float] = {
    "N_h": 8_771_970, "N_v": 1_000_000, "beta_h": 0.75, "beta_v": 0.375,
    "mu_h": 0.000046, "mu_v": 0.0323, "gamma_h": 0.328833, "theta_h": 0.575,
}  # fmt: skip
SANUSI_START: dict[str, float] = {"S_h": 8_768_197, "I_h": 1895, "R_h": 1878, "S_v": 944_000, "I_v": 56_000}

# Side et al. 2019, read from the coefficients of systems 20 and 21, which are in shares.
SIDE_20: dict[str, float] = {
    "N_h": 1, "N_v": 1, "beta_h": 0.45, "beta_v": 1.5, "mu_h": 0.13, "mu_v": 0.23,
    "gamma_h": 0.4, "theta_h": 0.01, "phi_h": 0.2, "delta_v": 0.1,
}  # fmt: skip
SIDE_21: dict[str, float] = {
    "N_h": 1, "N_v": 1, "beta_h": 70, "beta_v": 4, "mu_h": 0.7, "mu_v": 0.23,
    "gamma_h": 0.01, "theta_h": 0.001, "phi_h": 0.8, "delta_v": 0.01,
}  # fmt: skip
# Table 2's initial values, as shares. It gives none for the exposed, and the others sum to the totals.
SIDE_START: dict[str, float] = {
    "S_h": 1300 / 2500, "I_h": 800 / 2500, "R_h": 400 / 2500, "S_v": 1500 / 2000, "I_v": 500 / 2000,
}  # fmt: skip

# Cahyono et al. and Nur et al. print no values, so their formulas are tried on Sanusi's, with no waning.
LIFELONG = {name: value for name, value in SANUSI.items() if name != "theta_h"}
TRIAL_ALPHA = 0.05
