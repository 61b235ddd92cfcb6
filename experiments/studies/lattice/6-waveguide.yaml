title: A waveguide runs on through the layer
description: >
  A dense strip guides the wave of a source out of the square. No method without a layer can close this
  medium. In the local limit the field at the source is 0.01472.
dimensions: 2
kernel: constant
k: 3
l: 2
source: exp(-40*(x^2 + y^2))
medium:
  density: 1 + 3*(abs(y) < 0.25)
  extend: true
pml: {d: 2.5}
discretization: {type: ac, h: 0.05}
sweep:
  delta: [1e-3, 0.15]
output: {solutions: false}
figures:
  - {name: guide, title: The guided wave, plot: solution, layers: false, where: {delta: 0.15}}
  - {name: axis, title: It keeps its height up to the layer, plot: solution, parts: abs, cut: {y: 0}}
expect:
  - {name: The peak is the local one, of: peak, equals: 0.01472, tolerance: 1%, where: {delta: 1e-3}}
