title: The best layer for a compact kernel
description: |
  The constant kernel has no continuation, so its layer is the rescaled one, which reflects wherever ω
  changes within a wavelength. Thickness and a gentle start count for more than elements do. Each
  profile is solved at the σ0 that suits it best, on layers of half a wavelength to four. These layers
  limit the error on purpose, and the warnings say so.
kernel: constant
k: 2*pi
delta: 0.05
l: 1
source: exp(-(5.5*x)^2)
let: {layer_unknowns: 20}
pml: {d: layer_unknowns/40}
discretization: {type: galerkin, h: 0.25, degree: 10}
sweep:
  pml.profile: [linear, quadratic, {type: polynomial, degree: 3}, smooth, inverse]
  let.layer_unknowns: [20, 40, 80, 160]
minimize: {of: l2, over: {pml.sigma0: [0.03, 10]}}
output: {solutions: false}
labels: {layer_unknowns: unknowns in each layer}
figures:
  - {name: least-error, title: The least error of each profile, x: layer_unknowns, y: l2}
  - {name: best-strength, title: The strength that gives it, x: layer_unknowns, y: sigma0, yscale: log}
expect:
  - name: The kink of a linear profile reflects as 1/d^2, once σ0 falls with d
    where: {pml.profile: linear}
    of: l2
    against: layer_unknowns
    order: -2
    tolerance: 0.3
  - name: A gentler start gains at least an order
    where: {pml.profile: [quadratic, polynomial, smooth]}
    of: l2
    against: layer_unknowns
    order: {max: -3}
  - name: Half a wavelength is too thin for any profile
    where: {layer_unknowns: 20}
    of: l2
    min: 1e-3
