"""Everything that uses the models: cases, inference, analysis, forecast, report."""
