title: A long run from noise
description: >
  Rough data excite every wave of the lattice, the backward ones too, which most layers amplify. Over a
  time of 600 δ nothing grows. Waves near the cutoff hardly move, so much of the energy stays. The
  lattice is warned of as too coarse for such data.
dimensions: 2
delta: 0.15
l: 1
time:
  end: 90
  frames: 46
  velocity: sin(997*x*y + 61*x)*exp(-20*(x^4 + y^4)^2)
discretization: {type: ac, h: 0.05}
reference: none
sweep:
  kernel: [constant, {type: power, beta: 1}]
output: {solutions: false}
figures:
  - {name: energy, title: The energy in the square, plot: energy}
expect:
  - {name: The energy falls, of: energy, max: 0.7}
