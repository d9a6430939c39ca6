"""Gives a script to a new mnestic database, and returns its reply as JSON."""
import json

from mnestic import CozoDbPy
from serve import main


def run(script, options):
    try:
        return json.dumps(CozoDbPy("mem", "", "{}").run_script(script, {}, False))
    except Exception as error:
        report = error.args[0]
        if not isinstance(report, dict):
            raise
        # The rest of the report is a drawing of the script, in colour.
        raise RuntimeError(": ".join(report[key] for key in ("code", "message", "help") if key in report)) from None


main(run)
