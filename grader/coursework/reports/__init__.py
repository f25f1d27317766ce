"""What staff read about a whole class: the gradebook, statistics, similar answers and warnings."""
