title: A disc against Mie's series
description: >
  For the kernel K0, (1 - δ²k²ρ) u solves a local equation, so Mie's series is exact. No grid follows
  the circle on which u jumps, so both methods reach only a few digits, and say how many.
dimensions: 2
kernel: bessel
k: 4
l: 1
medium: {density: 1 + step(0.25 - x^2 - y^2)}
incident: {angle: 0}
reference: none
let: {mie: 0}
cases:    # the series' scattering cross sections
  - {delta: 0.02, let.mie: 1.953710180}
  - {delta: 0.08, let.mie: 2.694868977}
sweep:
  discretization: [{type: fourier, tolerance: 5e-3}, {type: galerkin, tolerance: 2e-2}]
output: {solutions: false}
figures:
  - {name: disc, title: The total field, plot: solution, where: {discretization: fourier}, series: delta}
  - {name: axis, title: The modulus jumps at the disc's edge, plot: solution, parts: abs, cut: {y: 0}, xrange: {min: -1, max: 1}, series: [delta, discretization.type]}
  - {name: far-field, title: The far field, plot: far_field, parts: abs, series: [delta, discretization.type]}
expect:
  - {name: The cross section is Mie's to a per cent, of: scattering_cross_section, equals: mie, tolerance: 1%}
  - {name: Its error is within twice the field's estimate, of: abs(scattering_cross_section/mie - 1)/estimate, max: 2}
