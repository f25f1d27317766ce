"""A problem small enough to solve by eye: v = ωR is 1.75 m/s in row 1 and 8.76 m/s in row 2."""

WHEEL = """format: 1
slug: wheel
title: {ru: Колесо, en: Wheel}
statement:
  ru: Колесо радиусом {{ R }} вращается.
  en: A wheel of radius {{ R }} turns.
parameters:
  R: {unit: m}
  w: {unit: rad/s}
table:
  columns: [R, w]
  rows:
    1: [0.25, 7]
    2: [0.73, 12]
answers:
  v: {formula: w*R, unit: m/s}
"""
