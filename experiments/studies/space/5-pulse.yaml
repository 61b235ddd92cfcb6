title: A spherical pulse and its wake
description: >
  In three dimensions the local wave equation obeys Huygens' principle: once a pulse has passed, nothing is left.
  Under a horizon its short waves lag behind as a wake, and their energy stays in the cube.
dimensions: 3
kernel: gaussian
l: 1.2
time: {end: 3.2, frames: 17, displacement: exp(-12*(x^2 + y^2 + z^2))}
probes: [[0, 0, 0], [1, 0, 0]]
discretization: {type: fourier, tolerance: 1e-5}
reference: none
sweep:
  delta: [1e-6, 0.25]
figures:
  - {name: local, title: In the local limit, plot: solution, where: {delta: 1e-6}}
  - {name: wake, title: Under δ = 0.25, plot: solution, animate: true, where: {delta: 0.25}}
  - {name: energy, title: The energy in the cube, plot: energy}
expect:
  - {name: The local pulse leaves no wake, of: energy, where: {delta: 1e-6}, max: 1e-4}
  - {name: The nonlocal one does, of: energy, where: {delta: 0.25}, min: 0.01}
  - {name: The tolerance is met, of: estimate, max: 1e-5}
