"""Solves any planar mechanism. It records its arithmetic once, to be run for any variants.

A `model.Model` records a scheme through `position`, `structure`, `motion` and `forces`, and a `plan.Plan`
runs its answers on arrays. Only `cycle`, which has to iterate, works on numbers.
"""
