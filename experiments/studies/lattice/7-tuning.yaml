title: The best strength of a thin layer in time
description: >
  A weak layer lets the pulse through, and a strong one reflects it. The unbounded lattice measures
  both, so a search finds the best σ0 for a layer that is only four horizons thick.
kernel: constant
delta: 0.1
l: 1
time: {end: 4, frames: 41, displacement: exp(-25*x^2)}
discretization: {type: ac, h: 0.02}
pml: {d: 0.4, profile: {type: polynomial, degree: 3}}
reference: unbounded
minimize: {of: l2, over: {pml.sigma0: [5, 500]}, scan: 9}
output: {solutions: false}
figures:
  - {name: echo, title: What the best layer sends back, plot: error}
expect:
  - {name: Even this layer can reflect less than 1e-3, of: l2, max: 1e-3}
