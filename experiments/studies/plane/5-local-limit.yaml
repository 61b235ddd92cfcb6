title: The local limit
description: On one fixed mesh the solution tends to that of the Helmholtz equation, at the second order in δ.
dimensions: 2
k: 4
l: 1.5
medium: {density: 1 + 0.8*exp(-10*(x^2 + y^2))}
incident: {angle: 0}
reference: local
cases:
  - {kernel: gaussian, discretization: {type: galerkin, h: 0.5, degree: 12}}
  - {kernel: bessel, discretization: fourier}
  - {kernel: constant, discretization: fourier}
sweep:
  delta: [0.03, 0.01, 0.003, 0.001]
output: {solutions: false}
figures:
  - {name: local-limit, title: The distance from the local solution, x: delta, y: l2, series: kernel, guides: [{slope: 2}]}
expect:
  - {name: The order in δ is 2, of: l2, against: delta, order: 2, tolerance: 0.05}
