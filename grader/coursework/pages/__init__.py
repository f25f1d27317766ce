"""The student's pages: views, and the values that their templates show."""
