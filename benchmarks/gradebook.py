"""A gradebook of 3,000 students against one of 300: `python -m benchmarks.gradebook`."""

from functools import partial
from importlib import import_module

from benchmarks.measuring import best_seconds, hardware, scratch_installation

SIZES = (300, 3000)
# What is fetched, and at most how many times as long it may take in the larger class.
PAGES = {
    "first page": ("change/", 2),
    "last page": ("change/?page=1000", 2),
    "search": ("change/?q=ФЕДОРОВ", 2),
    "export, .xlsx": ("download/xlsx/", 12),
    "export, .csv": ("download/csv/", 12),
    "a task's charts": ("tasks/{task}/", None),
    "answers that fit another variant": ("likenesses/", None),
}


def main() -> None:
    with scratch_installation():
        import_module("grader.wsgi")  # It sets up garbage collection as on a server.
        measure()


def measure() -> None:
    from benchmarks.large_class import LargeClass  # Its models need the data folder first.

    small, large = LargeClass.of_sizes(SIZES)
    for one in (small, large):
        assert one.fetch("download/csv/").count(b"\n") == one.size + 1
        assert one.fetch("change/").count(b'<th scope="row">') == 100
    print(hardware())
    for name, (page, limit) in PAGES.items():
        rivals = {"small": partial(small.fetch, page), "large": partial(large.fetch, page)}
        best = best_seconds(rivals, rounds=5 if limit else 2)
        ratio = best["large"] / best["small"]
        goal = f"(at most {limit}: {'holds' if ratio <= limit else 'MISSED'})" if limit else ""
        print(
            f"{name:34}{best['small'] * 1000:7.0f} ms{best['large'] * 1000:7.0f} ms{ratio:7.2f} times {goal}"
        )


if __name__ == "__main__":
    main()
