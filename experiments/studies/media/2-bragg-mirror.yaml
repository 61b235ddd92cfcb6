title: A Bragg mirror whose band gaps move with δ
description: >
  Five pairs of quarter-wave layers, with the indices 2.3 and 1.45, on glass. The horizon shortens
  the waves, and the dense layers' most, so the gap moves down from k = 2π. A second gap opens,
  which the local mirror lacks, since the layers are no longer of equal phase.

let: {high: 1/(4*2.3), pair: high + 1/(4*1.45)}
kernel: exponential
l: 1
medium:
  slabs:
    - {from: -2.5*pair, to: 2.5*pair, density: '1.45^2 + (2.3^2 - 1.45^2)*(mod(x + 2.5*pair, pair) < high)'}
    - {from: 2.5*pair, density: 1.52^2}
incident: left
reference: none
output: {solutions: false}
sweep:
  delta: [1e-8, 0.025, 0.04]
  k: {from: 1.2*pi, to: 2.9*pi, step: pi/200}

figures:
  - {name: gaps, title: The reflectance, x: k, y: reflectance, xscale: linear, yscale: linear, width: 6in, height: 2.6in}
  - {name: field, title: The field at k = 2π, plot: solution, parts: abs, panels: delta, where: {k: 2*pi}}

expect:
  - name: The local mirror reflects what the transfer matrices of optics give
    of: r_re^2 + r_im^2
    where: {delta: 1e-8, k: 2*pi}
    equals: 0.987035264855292^2
    tolerance: 1e-8
  - {name: The local gap spans 1.8π to 2.2π, of: reflectance, where: {delta: 1e-8, k: {min: 1.79*pi, max: 2.21*pi}}, min: 0.9}
  - {name: The horizon brings its upper edge down, of: reflectance, where: {delta: 0.04, k: 2.2*pi}, max: 0.5}
  - {name: The flux balances, of: absorptance, equals: 0, tolerance: 1e-8}
