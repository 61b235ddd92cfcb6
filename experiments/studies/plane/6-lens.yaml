title: A lens whose focus moves with δ
description: >
  A nonlocal medium slows short waves more than long ones. So the same dense lens bends a wave more
  as the horizon grows, and its focus moves inwards.
dimensions: 2
kernel: gaussian
k: 14
l: 2
medium: {density: 1 + 0.35*exp(-((x + 0.8)^2 + y^2)^2/0.3)}
incident: {angle: 0}
discretization: {type: galerkin, tolerance: 1e-5}
let: {focus: 0}
cases:    # each focus is from an independent solver, the tests' plane.py
  - {delta: 0.01, let.focus: 0.8267}
  - {delta: 0.07, let.focus: 0.6466}
  - {delta: 0.09, let.focus: 0.4741}
figures:
  - {name: lens, title: The modulus behind a lens that is lit from the left, plot: solution, parts: abs, layers: false, series: delta}
  - {name: fields, title: The total field and in the layer its scattered part, layers: true, plot: solution, parts: re, series: delta}
  - {name: axis, title: The modulus along the axis, plot: solution, cut: {y: 0}, parts: abs, xrange: {min: -2, max: 2}, series: delta}
  - {name: far-field, title: The far field, plot: far_field, parts: abs, yscale: log, yrange: {min: 1e-3}, series: delta}
expect:
  - {name: Five digits, of: l2, max: 1e-5}
  - {name: The optical theorem holds, of: extinction_cross_section/scattering_cross_section, equals: 1, tolerance: 1e-5}
  - {name: The focus moves towards the lens, of: peak_x, equals: focus, tolerance: 5e-4}
