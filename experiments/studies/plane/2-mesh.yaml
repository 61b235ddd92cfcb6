title: Convergence in h
description: Elements of degree p converge at the order p + 1 in L², whether the horizon is above h or far below it.
dimensions: 2
kernel: gaussian
k: 3
l: 1
source: exp(-20*(x^2 + y^2))
pml: {d: 1, decay: 1e-4}
discretization: {type: galerkin}
sweep:
  delta: [0.2, 1e-4]
  discretization.degree: [1, 2, 3]
  discretization.h: [1/10, 1/14, 1/18]
output: {solutions: false}
figures:
  - {name: convergence, title: The error against h, x: h, y: l2, panels: delta, guides: [{slope: 2}, {slope: 4}]}
expect:
  - {name: The order is p + 1, of: l2, order: discretization.degree + 1, tolerance: 0.3}
