title: A pulse through a stack
description: >
  A pulse travels to the right through three dense slabs, and leaves a train of echoes on either side. The solution
  jumps at each face, so the reference is a second solve on elements, with another mesh, layer and frequencies.
let: {a: 3, start: -2}
kernel: gaussian
delta: 0.02
l: 4
medium:
  slabs: [{from: 0, to: 0.4, density: 4}, {from: 0.9, to: 1.3, density: 4}, {from: 1.8, to: 2.2, density: 4}]
time:
  end: 12
  frames: 241
  displacement: exp(-(a*(x - start))^2)
  velocity: 2*a^2*(x - start)*exp(-(a*(x - start))^2)
probes: [-3.5, 3.5]
discretization: {tolerance: 1e-6}
expect:
  - {name: The tolerance is met, of: l2, max: 1e-6}
  - {name: The estimate is honest, of: l2/estimate, max: 1}
  - {name: The stack holds some energy back, of: energy, min: 0.01, max: 0.5}
