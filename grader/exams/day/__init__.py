"""Exam day: sittings, drawing tickets, answers, marks and the mark sheet."""
