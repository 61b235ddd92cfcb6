title: The error against σ0 in space
description: >
  The error follows what a wave that meets the layer squarely has left when it comes back. Edges and corners,
  where two or three stretches meet, add nothing to it. The weak layers are warned of.
dimensions: 3
kernel: gaussian
k: 4
delta: 0.1
l: 1
source: exp(-16*(x^2 + y^2 + z^2))
let: {strength: 1}
pml: {profile: linear, d: 0.5, sigma0: strength, stretch: 1.5*strength}
discretization: {type: galerkin, h: 0.5, degree: 8}
sweep:
  let.strength: [1, 2, 3, 4]
output: {solutions: false}
figures:
  - name: sigma0
    title: The error and the forecast for a normal wave
    x: sigma0
    y: l2
    xscale: linear
    guides: [{formula: exp(-2*absorption), label: '$\exp(-2\tilde k\int\sigma)$'}]
  - name: edges
    title: A plane through the centre meets the layer's edges, and one inside the layer its corners
    plot: solution
    where: {strength: 4}
    slice: {z: [0, 1.25]}
    zscale: log
expect:
  - {name: The error falls at a normal wave's rate, of: l2, against: sigma0, rate: -ktilde_re*d, tolerance: 10%}
