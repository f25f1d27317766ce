"""Tries every variant of a problem before a student gets one."""

from problems.variants.vetting.findings import Finding, Report
from problems.variants.vetting.fitness import fit_variant, is_fit
from problems.variants.vetting.survey import vet, vet_file

__all__ = ["Finding", "Report", "fit_variant", "is_fit", "vet", "vet_file"]
