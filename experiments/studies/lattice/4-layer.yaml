title: The layer's error against its thickness
description: >
  The reference is the same lattice with no layer, so the errors are the layer's alone. It is not
  perfectly matched: its error falls as a power of the thickness, and faster if the profile starts
  smoothly. The thin layers are warned of.
dimensions: 2
kernel: constant
k: 6
delta: 0.15
l: 0.6
medium:
  cracks: [{from: [0, -0.3], to: [0, 0.3]}]
incident: {angle: 0.4}
discretization: {type: ac, h: 0.05}
reference: unbounded
sweep:
  pml.profile: [linear, quadratic, {type: polynomial, degree: 4}, smooth, inverse]
  pml.d: [0.6, 1.2, 2.4]
output: {solutions: false}
figures:
  - {name: layer, title: The error of each profile, x: d, y: l2, xscale: log}
expect:
  - {name: Every layer improves with its thickness, of: l2, against: d, order: {max: -0.8}}
  - {name: A thick quartic layer reflects less than 1e-6, of: l2, max: 1e-6, where: {pml.profile: {type: polynomial, degree: 4}, d: 2.4}}
