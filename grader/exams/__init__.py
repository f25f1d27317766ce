"""Exams: the bank of questions, tickets, their printing, sittings and marks."""
