"""The glyph outlines in which figures are lettered, and the script that extracts them."""
