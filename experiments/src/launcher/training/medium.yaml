kernel: exponential
delta: 0.2
l: 1
medium: {stiffness: 2 + tanh(4*x), slabs: [{from: 0, to: 0.5, density: 2}]}
incident: left
sweep:
  discretization: [{type: galerkin, tolerance: 1e-4}, {type: ac, h: 0.05}]
  k: [1, 1.5, 2]
reference: none
cases: [{}, {reference: exact, sweep: {k: [1], discretization: [{type: galerkin, tolerance: 1e-4}]}}]
