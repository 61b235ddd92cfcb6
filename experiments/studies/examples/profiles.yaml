title: Profiles at equal thickness
description: |
  A perfectly matched layer sends back exp(-2 k̃ ∫σ) of the wave, whatever its profile. Profiles differ
  in how much of σ0 d that integral is, and so in the σ0 that they need.

  The elements here are fine enough for the layer's own error to show.
kernel: exponential
k: 2
delta: 0.1
l: 5
source: exp(-4*x^2)
pml: {d: 3, stretch: 0}
discretization: {type: galerkin, h: 0.25, degree: 10}
sweep:
  pml.profile: [linear, quadratic, {type: polynomial, degree: 4}, smooth, {type: formula, shape: sin(pi*t/2)}]
  pml.sigma0: {from: 1, to: 3, step: 0.5}
figures:
  - {name: against-sigma0, title: 'The error at equal $\sigma_0$', x: sigma0, y: l2}
  - name: against-absorption
    title: At equal absorption the profiles fall on one line
    x: absorption
    xscale: linear
    y: l2
    guides: [{formula: exp(-2*absorption), scaled: true}]
  - name: decay
    title: 'The wave in the layer, at $\sigma_0$ = 3'
    curves: solution
    yscale: log
    xrange: {min: 4}
    where: {sigma0: 3}
expect:
  - name: The error is that of a round trip through the layer
    of: l2
    against: absorption
    rate: -2
    tolerance: 5%
