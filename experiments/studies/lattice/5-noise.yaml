title: A long run from noise
description: >
  Rough data excite every wave of the lattice, the backward ones too, which most layers amplify. Over a
  time of 600 δ nothing grows. Waves near the cutoff hardly move, so some of the energy stays. The
  lattice and its thin layer are warned of as too coarse for such data.
dimensions: 2
kernel: constant
delta: 0.15
l: 0.6
pml: {d: 1.2}
time:
  end: 90
  frames: 46
  velocity: sin(997*x*y + 61*x)*exp(-20*(x^4 + y^4)^2/l^8)
discretization: {type: ac, h: 0.05}
reference: none
output: {solutions: false}
figures:
  - {name: energy, title: The energy in the square, plot: energy}
expect:
  - {name: The energy falls, of: energy, max: 0.7}
