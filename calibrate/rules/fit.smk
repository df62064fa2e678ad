# Reads:  .work/<region>/region.json, .work/<region>/<model>/<fit>.json
# Writes: <region>/cases.csv, region.json; <region>/<model>/best_fit.*, posterior.nc, posterior_<fit>.nc
# A posterior is marked `update`, so that Snakemake leaves the last good one in place during a rerun.
# Checkpoints are no outputs at all, since Snakemake deletes those of a job that fails.


rule cases:
    input:
        f"{WORK}{{region}}/region.json",
    output:
        f"{OUT}{{region}}/cases.csv",
        f"{OUT}{{region}}/region.json",
    log:
        f"{LOGS}{{region}}/cases.log",
    benchmark:
        f"{LOGS}{{region}}/cases.tsv"
    threads: 1
    resources:
        mem_mb=500,
        runtime=5,
        machine_cores=1,
    conda:
        "environment.yaml"
    shell:
        f"{JOB} cases {RESULTS} {{wildcards.region}}"


rule best_fit:
    input:
        f"{WORK}{{region}}/{{model}}/fit.json",
    output:
        f"{OUT}{{region}}/{{model}}/best_fit.csv",
        f"{OUT}{{region}}/{{model}}/best_fit.txt",
        f"{OUT}{{region}}/{{model}}/best_fit.json",
    log:
        f"{LOGS}{{region}}/{{model}}_best_fit.log",
    benchmark:
        f"{LOGS}{{region}}/{{model}}_best_fit.tsv"
    threads: 1
    resources:
        mem_mb=1000,
        runtime=20,
        machine_cores=1,
    conda:
        "environment.yaml"
    shell:
        f"{JOB} best_fit {RESULTS} {{wildcards.region}} {{wildcards.model}}"


rule sample:
    input:
        f"{WORK}{{region}}/{{model}}/fit.json",
        f"{OUT}{{region}}/{{model}}/best_fit.json",
    output:
        update(f"{OUT}{{region}}/{{model}}/posterior.nc"),
    log:
        f"{LOGS}{{region}}/{{model}}_sample.log",
    benchmark:
        f"{LOGS}{{region}}/{{model}}_sample.tsv"
    threads: 1
    resources:
        mem_mb=1000,
        runtime=60,
        machine_cores=1,
    conda:
        "environment.yaml"
    shell:
        f"{JOB} sample {RESULTS} {{wildcards.region}} {{wildcards.model}}"


rule sample_side_fit:
    input:
        f"{WORK}{{region}}/{{model}}/{{fit}}.json",
    output:
        update(f"{OUT}{{region}}/{{model}}/posterior_{{fit}}.nc"),
    log:
        f"{LOGS}{{region}}/{{model}}_{{fit}}_sample.log",
    benchmark:
        f"{LOGS}{{region}}/{{model}}_{{fit}}_sample.tsv"
    threads: 1
    resources:
        mem_mb=1000,
        runtime=60,
        machine_cores=1,
    conda:
        "environment.yaml"
    shell:
        f"{JOB} sample {RESULTS} {{wildcards.region}} {{wildcards.model}} {{wildcards.fit}}"
