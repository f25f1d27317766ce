"""One solver for every planar mechanism. It records its arithmetic once, to be run for any variants."""
