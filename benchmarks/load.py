"""A rush before a deadline, on servers that it starts on loopback: `python -m benchmarks.load`."""

import argparse
import multiprocessing
import sys
import tempfile
from multiprocessing.synchronize import Barrier, Lock
from pathlib import Path

import django

from benchmarks.measuring import hardware, noting_steal
from benchmarks.rush.servers import Servers

SET_UPS = {"embedded": Servers.start_embedded, "postgres": Servers.start_distributed}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--only", choices=SET_UPS, help="one set-up instead of both")
    parser.add_argument("--spread", type=float, default=0, help="the seconds over which the students arrive")
    options = parser.parse_args()
    names = [options.only] if options.only else list(SET_UPS)
    print(hardware(), flush=True)
    # Django takes one set of settings in a process. The set-ups get ready together, and are measured in turn.
    context = multiprocessing.get_context("spawn")
    shared = (options.spread, context.Barrier(len(names), timeout=600), context.Lock())
    runs = [context.Process(target=run, args=(name, *shared)) for name in names]
    for each in runs:
        each.start()
    for each in runs:
        each.join()
    sys.exit(any(each.exitcode for each in runs))


def run(name: str, spread: float, together: Barrier, turn: Lock) -> None:
    with tempfile.TemporaryDirectory() as folder, Servers(Path(folder)) as servers:
        try:
            SET_UPS[name](servers)
            django.setup()
            from benchmarks.rush import trials  # Its models need the settings first.

            visitors = trials.prepare()
            together.wait()
            with turn:
                print(name)
                with noting_steal():
                    holds = trials.measure(servers, visitors, spread)
                sys.stdout.flush()
            together.wait()
        except BaseException:
            together.abort()
            raise
    sys.exit(not holds)


if __name__ == "__main__":
    main()
