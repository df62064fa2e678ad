# Reads:  the results of the other rules
# Writes: each model's figures; <region>/report.html and its figures; index.html, summary.csv; papers/


rule figures:
    input:
        f"{WORK}report.json",
        f"{OUT}{{region}}/region.json",
        f"{OUT}{{region}}/{{model}}/findings.json",
        f"{OUT}{{region}}/{{model}}/stability.nc",
        f"{OUT}{{region}}/{{model}}/best_fit.json",
        f"{OUT}{{region}}/{{model}}/control.json",
    output:
        f"{OUT}{{region}}/{{model}}/figures.json",
        [
            report(f"{OUT}{{region}}/{{model}}/{name}", category="{region}", subcategory="{model}")
            for name in FIGURES
        ],
    log:
        f"{LOGS}{{region}}/{{model}}_figures.log",
    benchmark:
        f"{LOGS}{{region}}/{{model}}_figures.tsv"
    threads: 1
    resources:
        mem_mb=1000,
        runtime=10,
        machine_cores=1,
    conda:
        "environment.yaml"
    shell:
        f"{JOB} figures {RESULTS} {{wildcards.region}} {{wildcards.model}}"


rule region_report:
    input:
        f"{OUT}{{region}}/cases.csv",
        f"{OUT}{{region}}/comparison.json",
        f"{OUT}{{region}}/outlook.json",
        expand(f"{OUT}{{{{region}}}}/{{model}}/{{name}}", model=PLAN.models, name=["figures.json"]),
        lambda wildcards: [f"{OUT}{wildcards.region}/backtest.json"] * PLAN.regions[wildcards.region].backtest,
    output:
        report(f"{OUT}{{region}}/report.html", category="{region}"),
    log:
        f"{LOGS}{{region}}/report.log",
    benchmark:
        f"{LOGS}{{region}}/report.tsv"
    threads: 1
    resources:
        mem_mb=1000,
        runtime=10,
        machine_cores=1,
    conda:
        "environment.yaml"
    shell:
        f"{JOB} report {RESULTS} {{wildcards.region}}"


rule index:
    input:
        f"{WORK}plan.json",
        expand(f"{OUT}{{region}}/report.html", region=PLAN.regions),
    output:
        f"{OUT}index.html",
        report(f"{OUT}summary.csv", category="All regions"),
    log:
        f"{LOGS}index.log",
    benchmark:
        f"{LOGS}index.tsv"
    threads: 1
    resources:
        mem_mb=1000,
        runtime=10,
        machine_cores=1,
    conda:
        "environment.yaml"
    shell:
        f"{JOB} index {RESULTS}"


rule papers:
    input:
        f"{WORK}analysis.json",
    output:
        directory(f"{OUT}papers"),
    log:
        f"{LOGS}papers.log",
    benchmark:
        f"{LOGS}papers.tsv"
    threads: 1
    resources:
        mem_mb=1000,
        runtime=10,
        machine_cores=1,
    conda:
        "environment.yaml"
    shell:
        f"{JOB} papers {RESULTS}"
