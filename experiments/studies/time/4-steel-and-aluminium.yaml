title: A bar of steel and aluminium, in SI units
description: >
  A pulse of one micrometre runs from steel into aluminium. By the end its transmitted part has left the domain, and
  its echo has not. The echo holds the share ((Z1 - Z2)/(Z1 + Z2))² of the energy, where Z = √(Eρ) is the impedance.
let:
  steel: sqrt(210e9*7850)
  aluminium: sqrt(70e9*2700)
  c: sqrt(210e9/7850)
  width: 0.08
kernel: gaussian
delta: 1e-4
l: 1
medium:
  density: 7850
  stiffness: 210e9
  slabs: [{from: 0.6, density: 2700, stiffness: 70e9}]
time:
  end: 2.6e-4
  displacement: 1e-6*exp(-(x/width)^2)
  velocity: 2e-6*c*x/width^2*exp(-(x/width)^2)
probes: [0.3, 0.8]
reference: none
discretization: {tolerance: 1e-6}
expect:
  - {name: The echo is that of the impedances, of: energy, equals: ((steel - aluminium)/(steel + aluminium))^2, tolerance: 0.01%}
  - {name: The tolerance is met, of: estimate, max: 1e-6}
