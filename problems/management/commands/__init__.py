"""The commands `solve`, `mark`, `vet` and `sheet`."""
