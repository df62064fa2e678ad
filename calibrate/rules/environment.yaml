# For `snakemake --software-deployment-method conda`. Jobs always run in the Python that runs Snakemake,
# which holds denguefit and its libraries, so the rules need no software of their own.
channels:
  - conda-forge
  - nodefaults
dependencies:
  - bash
