"""Runs a Python adapter under coverage.py, and leaves a file of the lines that ran."""

import json
import os
import runpy
import sys
import uuid
from pathlib import Path

try:
    from coverage import Coverage  # type: ignore[import]
except ImportError:
    sys.exit(f"--coverage needs coverage.py: {sys.executable} -m pip install coverage")


def main() -> None:
    subject = json.loads(Path(os.environ["SEQSPEC_COVERAGE"]).read_text("utf-8"))
    files = [path for path in subject["files"] if path.endswith(".py")]
    meter = Coverage(data_file=None, config_file=False, include=files, cover_pylib=True)
    meter.set_option("run:disable_warnings", ["no-data-collected", "already-imported"])
    sys.argv = sys.argv[1:]
    sys.path[0] = str(Path(sys.argv[0]).parent)
    meter.start()
    try:
        runpy.run_path(sys.argv[0], run_name="__main__")
    finally:
        meter.stop()
        counts: list[tuple[str, int, bool]] = []
        for path in files:
            _, statements, _, missing, _ = meter.analysis2(path)
            unreached = set(missing)
            counts += [(path, line, line not in unreached) for line in statements]
        Path(subject["directory"], f"{uuid.uuid4()}.lines").write_text(json.dumps(counts))


main()
