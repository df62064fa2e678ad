"""Running the packaged workflow on files anywhere."""

import os
import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path

from calibrate.errors import disk_trouble
from calibrate.rules.lock import release
from calibrate.rules.outcome import announce
from calibrate.rules.preparation import prepare
from calibrate.rules.session import PREPARED, index_what_finished, usable_cores
from calibrate.rules.settings import Settings

_INTERRUPTED = 130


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
            command, cwd=out, env=os.environ | {"PYTHONPATH": os.pathsep.join(path)}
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
        return 1 if failed else status
    except OSError as error:
        raise disk_trouble(error, out) or error from None
    finally:
        release(out)
