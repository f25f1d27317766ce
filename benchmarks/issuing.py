"""Issuing to 10,000 students against 1,000: `python -m benchmarks.issuing`."""

import statistics
import sys
import time

from benchmarks.measuring import hardware, scratch_installation

SIZES = (1000, 10_000)
LIMIT = 12


def main() -> None:
    with scratch_installation():
        print(hardware())
        sys.exit(not measure())


def measure() -> bool:
    from benchmarks.rush.cohort import assignment_for  # Its models need the data folder first.
    from grader.coursework.issuing.orders import issue, progress_of
    from grader.server.serving import prepare_database

    def seconds(size: int, name: str) -> float:
        assignment = assignment_for(size, name)
        start, busy = time.perf_counter(), time.process_time()
        issue(assignment)
        taken, busy = time.perf_counter() - start, time.process_time() - busy
        assert progress_of(assignment).ready == size
        distinct = assignment.tasks.get().variants.values("fingerprint").distinct().count()
        print(f"{name:9}{size:7} students{distinct:7} different variants{taken:7.2f} s, CPU {busy:.2f} s")
        return taken

    prepare_database()
    # The first variants of a problem also pay for its plans, which would flatter the ratio.
    seconds(100, "warm-up")
    small, large = SIZES
    # The small runs add up to the large one, so a slow spell of the machine is as likely in either.
    half = large // small // 2
    before = [seconds(small, f"before-{n + 1}") for n in range(half)]
    many = seconds(large, "large")
    after = [seconds(small, f"after-{n + 1}") for n in range(half)]
    ratio = many / statistics.mean(before + after)
    print(f"{ratio:.1f} times as long (at most {LIMIT}: {'holds' if ratio <= LIMIT else 'MISSED'})")
    return ratio <= LIMIT


if __name__ == "__main__":
    main()
