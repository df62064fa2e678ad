# Reads:  <region>/<model>/posterior.nc, and the counts of the region and of its neighbours
# Writes: <region>/forecast.csv, outlook.json, backtest*.csv, backtest.json


rule forecast:
    input:
        f"{WORK}forecast.json",
        f"{WORK}{{region}}/region.json",
        lambda wildcards: f"{WORK}{PLAN.regions[wildcards.region].neighbours}",
        expand(f"{OUT}{{{{region}}}}/{{model}}/{{name}}", model=PLAN.models, name=["posterior.nc"]),
    output:
        report(f"{OUT}{{region}}/forecast.csv", category="{region}"),
        f"{OUT}{{region}}/outlook.json",
    log:
        f"{LOGS}{{region}}/forecast.log",
    benchmark:
        f"{LOGS}{{region}}/forecast.tsv"
    threads: 1
    resources:
        mem_mb=1000,
        runtime=10,
        machine_cores=1,
    conda:
        "environment.yaml"
    shell:
        f"{JOB} forecast {RESULTS} {{wildcards.region}}"


rule hindcast:
    input:
        f"{WORK}backtest.json",
        f"{WORK}{{region}}/{{model}}/fit.json",
    output:
        f"{WORK}{{region}}/{{model}}/hindcast.json",
    log:
        f"{LOGS}{{region}}/{{model}}_hindcast.log",
    benchmark:
        f"{LOGS}{{region}}/{{model}}_hindcast.tsv"
    threads: 1
    resources:
        mem_mb=1000,
        runtime=60,
        machine_cores=1,
    conda:
        "environment.yaml"
    shell:
        f"{JOB} hindcast {RESULTS} {{wildcards.region}} {{wildcards.model}}"


rule score_backtest:
    input:
        f"{WORK}{{region}}/region.json",
        lambda wildcards: f"{WORK}{PLAN.regions[wildcards.region].neighbours}",
        expand(f"{WORK}{{{{region}}}}/{{model}}/hindcast.json", model=PLAN.models),
    output:
        f"{OUT}{{region}}/backtest.csv",
        f"{OUT}{{region}}/backtest_forecasts.csv",
        f"{OUT}{{region}}/backtest_scores.csv",
        f"{OUT}{{region}}/backtest.json",
    log:
        f"{LOGS}{{region}}/backtest.log",
    benchmark:
        f"{LOGS}{{region}}/backtest.tsv"
    threads: 1
    resources:
        mem_mb=1000,
        runtime=30,
        machine_cores=1,
    conda:
        "environment.yaml"
    shell:
        f"{JOB} backtest {RESULTS} {{wildcards.region}}"
