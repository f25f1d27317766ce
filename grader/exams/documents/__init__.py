"""An exam's printed documents: the tickets, the examiner's key and the list of questions."""
