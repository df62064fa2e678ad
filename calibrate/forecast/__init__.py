"""Forecasts, and the back-test that scores them."""
