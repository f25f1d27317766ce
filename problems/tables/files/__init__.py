"""The readers of file formats, each of which turns a file into grids. `reading` chooses among them."""
