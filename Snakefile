# Fits every case file in data/, with the settings in config.yaml if there is one, into results/.


include: "calibrate/rules/workflow.smk"


workflow.default_target = "all"
