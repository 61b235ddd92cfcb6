title: A wave trapped at its cutoff
description: >
  A denser medium has a lower cutoff. A packet of the frequency 10.6 runs into a bump whose cutoff falls to 9.4, and
  slows down for ever as its wavelength shrinks. Under a small horizon the same packet passes.
kernel: gaussian
l: 4
medium: {density: 1 + exp(-6*(x - 1.5)^2)}
source: exp(-25*(x + 1.5)^2)
time: {end: 16, frames: 321, signal: sin(10.6*t)*exp(-((t - 4)/1.2)^2)}
discretization: {tolerance: 1e-6}
sweep:
  delta: [0.03, 0.15]
figures:
  - {name: trapped, title: The packet stops at its cutoff, plot: solution, where: {delta: 0.15}}
  - {name: last, title: Its wavelength shrinks, plot: solution, cut: {t: [10, 16]}, xrange: {min: 0.5, max: 1.8}, where: {delta: 0.15}}
  - {name: energy, title: The energy in the domain, plot: energy}
expect:
  - {name: The elements agree with the periodic grid, of: l2, max: 1e-6}
  - {name: The estimate is honest, of: l2/estimate, max: 1}
  - {name: The half that ran to the right is trapped, of: energy, where: {delta: 0.15}, min: 0.35, max: 0.6}
  - {name: Under a small horizon it passes, of: energy, where: {delta: 0.03}, max: 1e-4}
