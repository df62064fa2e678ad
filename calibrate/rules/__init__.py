"""The Snakemake rules, and the plan and jobs behind them."""
