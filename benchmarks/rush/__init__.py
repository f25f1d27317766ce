"""The parts of `benchmarks.load`: the students, the servers, the crowd of clients and the baseline view."""
