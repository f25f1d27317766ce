"""Each course's log of the acts that change a score or a student's deadline rules."""
