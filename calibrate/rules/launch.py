"""Running the packaged workflow on files anywhere."""

import os
import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import Any

from calibrate.errors import disk_trouble
from calibrate.rules.config_file import load_settings
from calibrate.rules.lock import release
from calibrate.rules.outcome import announce
from calibrate.rules.preparation import prepare
from calibrate.rules.session import PREPARED, index_what_finished, usable_cores
from calibrate.rules.settings import Settings

_JOB_FAILED, _INTERRUPTED = 1, 130


def run(
    *files: str | Path,
    out: str | Path = "results",
    config: str | Path | None = None,
    cores: int | None = None,
    **settings: Any,
) -> Path:
    """Fit every region in ``files``, as ``denguefit run`` does, and return the path of ``summary.csv``.

    ``settings`` are keys of the config, and win over the ``config`` file. A region whose input is refused
    is reported and left out, as long as another can be fitted.
    """
    chosen = load_settings(Path(config) if config else None, settings)
    status = launch([Path(file) for file in files], chosen, Path(out), cores=cores)
    if status == _INTERRUPTED:
        raise KeyboardInterrupt
    if status == _JOB_FAILED:
        raise RuntimeError(f"A job failed. Its log is in {Path(out) / 'logs'}.")
    return Path(out) / "summary.csv"


def launch(
    files: Sequence[Path],
    settings: Settings,
    out: Path,
    *,
    cores: int | None = None,
    backtest: bool = False,
    profile: Path | None = None,
) -> int:
    """Returns the exit status: 0, 2 if some region's input was refused, or 1 if a job failed."""
    command = [
        sys.executable,
        "-P",
        "-m",
        "snakemake",
        "--snakefile",
        str(Path(__file__).with_name("workflow.smk")),
    ]
    command += ["--config", f"{PREPARED}=1", "--cores", str(cores or usable_cores())]
    command += ["--keep-going", "--rerun-incomplete", "--scheduler", "greedy", "--quiet", "rules", "host"]
    command += ["--workflow-profile", "none", *(["--profile", str(profile.resolve())] if profile else [])]
    # Snakemake runs in `out`, where a relative entry of the path would mean something else.
    path = [
        str(Path(entry).resolve()) for entry in os.environ.get("PYTHONPATH", "").split(os.pathsep) if entry
    ]
    try:
        prepare(files, settings, out, out, backtest=backtest)
        with subprocess.Popen(
            command, cwd=out, env=os.environ | {"PYTHONPATH": os.pathsep.join(path), "PYTHONSAFEPATH": "1"}
        ) as snakemake:
            try:
                failed = snakemake.wait()
            except KeyboardInterrupt:  # Snakemake got it too, and needs a moment to stop its jobs
                snakemake.wait()
                print("Stopped. Run the same command again to resume.", file=sys.stderr)
                return _INTERRUPTED
        if failed:
            index_what_finished(out)
        status = announce(out)
        return _JOB_FAILED if failed else status
    except OSError as error:
        raise disk_trouble(error, out) or error from None
    finally:
        release(out)
