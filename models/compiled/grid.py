"""The solver's calendar: steps divide the knots, and knots divide the year."""

YEAR = 365.25
KNOTS_A_YEAR = 24
KNOT_DAYS = YEAR / KNOTS_A_YEAR
