# Reads:  <region>/<model>/posterior*.nc
# Writes: <region>/<model>/findings.json, stability.nc, control.json; <region>/comparison.json


rule analyse:
    input:
        f"{WORK}analysis.json",
        f"{OUT}{{region}}/{{model}}/posterior.nc",
        lambda wildcards: [
            f"{OUT}{wildcards.region}/{wildcards.model}/posterior_{fit}.nc"
            for fit in PLAN.regions[wildcards.region].side_fits[wildcards.model]
        ],
    output:
        f"{OUT}{{region}}/{{model}}/findings.json",
        f"{OUT}{{region}}/{{model}}/stability.nc",
    log:
        f"{LOGS}{{region}}/{{model}}_analyse.log",
    benchmark:
        f"{LOGS}{{region}}/{{model}}_analyse.tsv"
    threads: 1
    resources:
        mem_mb=1000,
        runtime=20,
        machine_cores=1,
    conda:
        "environment.yaml"
    shell:
        f"{JOB} analyse {RESULTS} {{wildcards.region}} {{wildcards.model}}"


rule control:
    input:
        f"{WORK}control.json",
        f"{OUT}{{region}}/{{model}}/posterior.nc",
    output:
        f"{OUT}{{region}}/{{model}}/control.json",
    log:
        f"{LOGS}{{region}}/{{model}}_control.log",
    benchmark:
        f"{LOGS}{{region}}/{{model}}_control.tsv"
    threads: 1
    resources:
        mem_mb=1000,
        runtime=10,
        machine_cores=1,
    conda:
        "environment.yaml"
    shell:
        f"{JOB} control {RESULTS} {{wildcards.region}} {{wildcards.model}}"


rule compare:
    input:
        expand(f"{OUT}{{{{region}}}}/{{model}}/{{name}}", model=PLAN.models, name=["findings.json"]),
    output:
        f"{OUT}{{region}}/comparison.json",
    log:
        f"{LOGS}{{region}}/compare.log",
    benchmark:
        f"{LOGS}{{region}}/compare.tsv"
    threads: 1
    resources:
        mem_mb=1000,
        runtime=10,
        machine_cores=1,
    conda:
        "environment.yaml"
    shell:
        f"{JOB} compare {RESULTS} {{wildcards.region}}"
