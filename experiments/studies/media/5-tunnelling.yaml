title: Tunnelling through a slab above its cutoff
description: >
  In the slab δ²k²ρ > 1, so no wave travels there, although its density is positive. What passes
  falls exponentially with the width, as for a particle under a barrier.

let:
  rho: 8
  w: 1
  kappa: k*sqrt(rho/(rho*(delta*k)^2 - 1))
  ratio: kappa*sqrt(1 - (delta*k)^2)/k
  exact: 1/(1 + ((ratio + 1/ratio)/2*sinh(kappa*w))^2)
kernel: exponential
k: 2
l: 1
medium: {slabs: [{from: -w/2, to: w/2, density: rho}]}
incident: left
discretization: {type: galerkin, tolerance: 1e-10}
reference: none
sweep:
  delta: [0.2, 0.25, 0.35]
  let.w: {from: 0.1, to: 1, step: 0.1}

labels: {w: width}

figures:
  - {name: transmittance, title: The share that passes, x: w, y: transmittance, xscale: linear, yscale: log, guides: [{formula: exact, label: closed form}]}
  - {name: field, title: The field jumps with the density, plot: solution, where: {delta: 0.35, w: 0.6}}

expect:
  - {name: The transmittance is that of the closed form, of: transmittance, equals: exact, tolerance: 0.001%}
  - {name: It falls at twice the rate of the field, of: transmittance, against: w, rate: -2*kappa, tolerance: 1%, last: 3}
