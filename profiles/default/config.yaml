# Snakemake reads this by itself.
keep-going: true        # one region's failure does not stop the others
rerun-incomplete: true  # resume after Ctrl-C or a kill
scheduler: greedy       # needs no solver
quiet: [rules, host]
