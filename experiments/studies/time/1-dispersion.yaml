title: A pulse disperses more as δ grows
description: >
  A Gaussian pulse is let go at rest, the usual benchmark of peridynamics. Under a small horizon it splits into two
  halves that leave the domain whole. Under a large one its short waves lag, and the shortest never leave.
kernel: gaussian
l: 8
time: {end: 14, displacement: exp(-x^2)}
probes: [0, 4]
sweep:
  delta: [0.1, 0.5, 1]
figures:
  - {name: local, title: The pulse under δ = 0.1, plot: solution, where: {delta: 0.1}}
  - {name: nonlocal, title: The pulse under δ = 1, plot: solution, where: {delta: 1}}
  - {name: snapshots, title: Snapshots under δ = 1, plot: solution, cut: {t: [0, 2.8, 7]}, where: {delta: 1}}
  - {name: probes, title: The centre rings at the cutoff, plot: probes, where: {delta: 1}}
  - {name: energy, title: The energy in the domain, plot: energy}
expect:
  - {name: The elements agree with the periodic grid, of: l2, max: 1e-8}
  - {name: The estimate is honest, of: l2/estimate, max: 1}
  - {name: Under δ = 0.1 the pulse has left, of: energy, where: {delta: 0.1}, max: 1e-9}
  - {name: Under δ = 0.5 some of it lags, of: energy, where: {delta: 0.5}, min: 1e-3, max: 0.1}
  - {name: Under δ = 1 much of it does, of: energy, where: {delta: 1}, min: 0.1}
