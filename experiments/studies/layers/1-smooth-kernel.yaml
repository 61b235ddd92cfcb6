title: The best layer for a smooth kernel
description: |
  A Gaussian kernel continues into the layer, so the layer is perfectly matched and only its elements
  reflect. Each profile is solved at the σ0 that suits it best, on layers of 2 to 6 elements, each an
  eighth of a wavelength wide. The domain's own error is near 1e-11. The thinnest layers limit the
  error on purpose, and the warnings say so.
kernel: gaussian
k: 2*pi
delta: 0.05
l: 1
source: exp(-(5.5*x)^2)
let: {layer_unknowns: 16}
pml: {d: layer_unknowns/64}
discretization: {type: galerkin, h: 0.125, degree: 8}
sweep:
  pml.profile: [linear, quadratic, {type: polynomial, degree: 3}, smooth, inverse]
  let.layer_unknowns: [16, 24, 32, 48]
minimize: {of: l2, over: {pml.sigma0: [1, 40]}, scan: 25}
output: {solutions: false}
labels: {layer_unknowns: unknowns in each layer}
figures:
  - {name: least-error, title: The least error of each profile, x: layer_unknowns, y: l2, xscale: linear}
  - {name: best-strength, title: The strength that gives it, x: layer_unknowns, y: sigma0, yscale: log}
expect:
  - name: With 48 unknowns every profile reaches 1e-7
    where: {layer_unknowns: 48}
    of: l2
    max: 1e-7
  - name: The automatic layer's t^2 reaches 1e-9 with them
    where: {layer_unknowns: 48, pml.profile: quadratic}
    of: l2
    max: 1e-9
  - name: The error falls at least as the fifth power of the unknowns
    of: l2
    against: layer_unknowns
    order: {max: -5}
  - name: At its best a bounded profile sends back about as much from its wall as from its elements
    where: {pml.profile: [linear, quadratic]}
    of: exp(-2*absorption)/l2
    min: 0.03
    max: 3
