"""Tries every variant of a problem before a student gets one."""

from problems.vetting.findings import Finding, Report
from problems.vetting.fitness import fit_variant, is_fit
from problems.vetting.survey import vet, vet_file

__all__ = ["Finding", "Report", "fit_variant", "is_fit", "vet", "vet_file"]
