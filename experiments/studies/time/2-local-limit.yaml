title: The local limit is d'Alembert's solution
description: >
  In the local limit the pulse is (u0(x - t) + u0(x + t))/2. At t = l each half is centred on an end of the domain,
  so exactly half of the energy is left. The distance from that solution is of second order in δ.
l: 3
time: {end: l, displacement: exp(-4*x^2)}
reference: local
output: {solutions: false}
cases:
  - {kernel: exponential, discretization: galerkin}
  - {kernel: constant, discretization: fourier}
sweep:
  delta: [0.01, 0.003, 0.001, 0.0003]
figures:
  - {name: local-limit, title: The distance from d'Alembert's solution, x: delta, y: l2, series: kernel, guides: [{slope: 2}]}
expect:
  - {name: The order in δ is 2, of: l2, against: delta, order: 2, tolerance: 0.02}
  - {name: Half of the energy is left, of: energy, where: {delta: 0.0003}, equals: 0.5, tolerance: 1e-4}
