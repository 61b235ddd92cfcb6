title: The error against σ0
description: >
  A wave that meets the layer squarely comes back weakened by exp(-2 k̃ ∫σ), and from a central source
  the error follows that. The real stretch keeps arg ω near 30°. The weak layers are warned of.
dimensions: 2
kernel: gaussian
k: 6
delta: 0.05
l: 1
source: exp(-25*(x^2 + y^2))
let: {strength: 1}
pml: {profile: linear, d: 0.5, sigma0: strength, stretch: 1.5*strength}
discretization: {type: galerkin, h: 0.25, degree: 12}
sweep:
  let.strength: [1, 2, 3, 4, 5, 6]
output: {solutions: false}
figures:
  - name: sigma0
    title: The error and the forecast for a normal wave
    x: sigma0
    y: l2
    xscale: linear
    guides: [{formula: exp(-2*absorption), label: '$\exp(-2\tilde k\int\sigma)$'}]
expect:
  - {name: The error falls at a normal wave's rate, of: l2, against: sigma0, rate: -ktilde_re*d, tolerance: 5%}
