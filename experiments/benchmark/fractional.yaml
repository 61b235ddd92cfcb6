title: The fractional Laplacian to 1e-8
description: The heaviest tail of the reference values, which needs the farthest wall.
kernel: {type: fractional, s: 0.25}
k: 1.2
delta: 1
l: 10
source: exp(-(2*x)^2)
discretization: {type: galerkin, tolerance: 1e-8}
figures: []
expect:
  - {of: [l2, estimate], max: 1e-8}
