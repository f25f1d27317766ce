"""Works out scores from marks, deadlines and penalties, and tells listeners when a score changes."""
