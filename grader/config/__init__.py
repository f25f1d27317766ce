"""What settings.py reads from the environment: the data folder, connections and the public address."""
