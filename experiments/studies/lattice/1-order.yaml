title: Second order in h
description: >
  The scheme is asymptotically compatible. At a fixed horizon it tends to the nonlocal solution, and with
  δ = 3h, as peridynamics is practised, to the local one. Both orders are 2.
dimensions: 2
kernel: constant
k: 4
l: 0.6
source: exp(-60*(x^2 + y^2))
discretization: ac
cases:
  - {delta: 0.06, reference: exact}
  - {delta: 3*h, reference: local}
sweep:
  discretization.h: [0.06, 0.03, 0.015]
output: {solutions: false}
figures:
  - {name: order, title: The error against the nonlocal and the local solution, x: h, y: l2, series: reference, guides: [{slope: 2}]}
tables: [{name: order, title: Errors and observed orders, y: l2, series: reference}]
expect:
  - {name: Both errors are of second order, of: l2, order: 2, tolerance: 0.1, series: reference}
