title: A slab against its closed form
description: >
  Under the exponential kernel w = (1 - δ²k²ρ) u solves a local equation, whose wavenumber is
  k √(ρ/(1 - δ²k²ρ)). So a slab passes what a Fabry-Pérot plate does, and its resonances crowd
  together as k rises towards the slab's cutoff.

let:
  rho: 4
  ratio: sqrt(rho*(1 - (delta*k)^2)/(1 - rho*(delta*k)^2))
  phase: k*sqrt(rho/(1 - rho*(delta*k)^2))
  exact: 1/(1 + ((ratio - 1/ratio)/2*sin(phase))^2)
kernel: exponential
delta: 0.05
l: 1
medium: {slabs: [{from: -0.5, to: 0.5, density: rho}]}
incident: left
reference: none
output: {solutions: false}
sweep:
  k: {from: 0.05, to: 6, step: 0.05}

figures:
  - name: spectrum
    title: The transmittance of a slab of unit width
    x: k
    y: transmittance
    xscale: linear
    yscale: linear
    width: 6in
    height: 2.6in
    guides: [{formula: exact, label: closed form}]
  - {name: field, title: The field at k = 5, plot: solution, where: {k: 5}}

expect:
  - {name: The transmittance is that of the closed form, of: transmittance, equals: exact, tolerance: 1e-8}
  - {name: The flux balances, of: absorptance, equals: 0, tolerance: 1e-8}
