"""How a run ended: which regions have a current report, which do not, and what the terminal should say."""

import sys
from pathlib import Path

from calibrate.rules.plan import WORK, Plan, read_plan
from calibrate.storage import read_json

_VERDICTS = {
    "data": "set by the data",
    "partly": "set partly by the prior",
    "prior": "set by the prior: these data say little about it",
    "fixed": "fixed in the config",
}


def outcome(results: Path) -> tuple[list[str], list[dict[str, str]]]:
    """The folders of the finished regions, and a region, file and message for each of the others."""
    plan, finished = read_plan(results), []
    failures = list(plan.failures)
    for folder, region in plan.regions.items():
        if _is_current(results, plan, folder):
            finished.append(folder)
        else:
            file = read_json(results / WORK / folder / "region.json")["file"]
            message = (
                f"{region.name}: A job did not finish. Its log is in logs/{folder}/. Run again to resume."
            )
            failures.append({"region": region.name, "file": file, "message": message})
    return finished, failures


def _is_current(results: Path, plan: Plan, folder: str) -> bool:
    report, work = results / folder / "report.html", results / WORK / folder
    orders = [work / "region.json", *(work / model / "fit.json" for model in plan.models)]
    return report.exists() and all(order.stat().st_mtime <= report.stat().st_mtime for order in orders)


def announce(results: Path) -> int:
    """Print the headline of each fit and every failure. Returns the exit status that they call for."""
    plan = read_plan(results)
    finished, failures = outcome(results)
    for folder in finished:
        for model in plan.models:
            found = read_json(results / folder / model / "findings.json")
            r0, chains = found["r0"], found["convergence"]
            line = f"{plan.regions[folder].name}, {model}: R0 {r0['median']:.2f} (90%: {r0['q05']:.2f} to {r0['q95']:.2f})"
            line += f", {_VERDICTS[r0['verdict']]}"
            if not chains["converged"]:
                line += f". NOT CONVERGED (R-hat {chains['rhat_max']:.3f}, ESS {chains['ess_min']:.0f}): raise max_steps"
            print(line, file=sys.stderr)
    for failure in failures:
        print(f"Not fitted: {failure['message']}", file=sys.stderr)
    print(f"Open {results / 'index.html'}", file=sys.stderr)
    return 1 if len(failures) > len(plan.failures) else 2 if failures else 0
