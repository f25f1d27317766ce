// Compiled only to age the cache of what Typst has set: see problems/printing/parts.py.
