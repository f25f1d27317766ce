"""Questions from a numbered list, a Word file or a spreadsheet."""
