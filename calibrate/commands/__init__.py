"""The ``denguefit`` command. Each sub-command imports the library only when it runs, so help is instant."""

import sys
from importlib import import_module
from importlib.util import find_spec

import typer

from calibrate.commands.run import run
from calibrate.errors import InputError
from models import ModelError

app = typer.Typer(
    help="Fit host-vector dengue models to a region's case counts.",
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
)
app.command()(run)
app.command("backtest", help="As run, and score every region's forecasts on its own past.")(run)
for name in ("check", "fetch", "analyse", "simulate", "papers"):
    if find_spec(f"calibrate.commands.{name}"):
        app.command()(getattr(import_module(f"calibrate.commands.{name}"), name))


def main() -> None:
    try:
        app()
    except (InputError, ModelError) as error:
        print(error, file=sys.stderr)
        sys.exit(2)
