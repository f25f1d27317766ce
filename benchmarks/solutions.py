"""The CPU time of a heavy problem's solution against an ordinary one's.

Each run is a new process, so that nothing is remembered. Run: python -m benchmarks.solutions [FILE]...
"""

import resource
import subprocess
import sys
import tempfile
from pathlib import Path

from benchmarks.measuring import hardware

ROOT = Path(__file__).parents[1]
ORDINARY = ROOT / "tests/problems/samples/lagrange.yaml"
HEAVY = ROOT / "tests/problems/samples/lagrange-four-bar-slow.yaml"
ROUNDS = 5
GOAL = 3

# SymPy is imported before the clock starts, since its import would hide the difference.
_ALONE = """
import sys, time
import problems, problems.algebra.deriving
from problems.solutions import solution_of
start = time.process_time()
variant = problems.load(sys.argv[1]).variant()
variant.key()
assert solution_of(variant, "en").sections[-1].blocks
print(time.process_time() - start)
"""


def solution_alone(path: Path) -> float:
    return float(subprocess.check_output([sys.executable, "-c", _ALONE, path], cwd=ROOT))


def whole_command(path: Path) -> float:
    with tempfile.TemporaryDirectory() as folder:
        before = _seconds_of_children()
        sheet = ["manage.py", "sheet", str(path), "--solution", "--output", f"{folder}/sheet.pdf"]
        subprocess.check_output([sys.executable, *sheet], cwd=ROOT)
        return _seconds_of_children() - before


def _seconds_of_children() -> float:
    usage = resource.getrusage(resource.RUSAGE_CHILDREN)
    return usage.ru_utime + usage.ru_stime


def main() -> None:
    print(hardware())
    paths = [ORDINARY, *([Path(name).resolve() for name in sys.argv[1:]] or [HEAVY])]
    worst = 0.0
    for title, measure in (("file, key and solution", solution_alone), ("sheet --solution", whole_command)):
        rounds = [[measure(path) for path in paths] for _ in range(ROUNDS)]
        best = [min(times) for times in zip(*rounds, strict=True)]
        print(title)
        for path, seconds in zip(paths, best, strict=True):
            print(f"  {path.name:32} {seconds:6.2f} s  {seconds / best[0]:5.2f}")
        worst = max(worst, max(best) / best[0])
    sys.exit(worst > GOAL)


if __name__ == "__main__":
    main()
