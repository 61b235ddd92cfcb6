title: 'Theory: the local limit of the PML operator'
description: >
  As δ vanishes, the stretched nonlocal form tends to the local PML form ∫u′v′/ω for test functions
  that straddle the layer's edge, and the solution tends to the local one. No grid error is involved.

k: 2
l: 10
source: exp(-(4*k/pi*x)^2)
pml: {profile: linear, d: 10, sigma0: 1.5}
discretization: {type: galerkin, tolerance: 1e-10}
reference: local
measures: [local-limit]
output: {solutions: false}
sweep:
  kernel: [exponential, gaussian]
  delta: {from: 0.1, factor: 0.1, count: 4}

labels:
  operator_gap: relative distance of the operators

figures:
  - {name: local-limit, title: The distance of the operators and of the solutions, x: delta, y: [operator_gap, l2], xscale: log, yscale: log, guides: [{slope: 2}]}

expect:
  - {name: The PML operator tends to the local one, of: operator_gap, against: delta, order: 2, tolerance: 0.02}
  - {name: The solution tends to the local one, of: l2, against: delta, order: 2, tolerance: 0.02}
