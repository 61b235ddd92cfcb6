title: Backward waves on the line
description: >
  At these k the constant kernel carries a backward wave, which a perfectly matched layer would amplify.
  The factored layer damps it, and the scheme keeps its order.
kernel: constant
delta: 0.15
l: 1
source: exp(-100*x^2)
pml: {continuation: factored}
discretization: ac
sweep:
  k: [16.8, 17.5]
  discretization.h: [0.02, 0.01, 0.005]
output: {solutions: false}
figures:
  - {name: order, title: The error against the whole line, x: h, y: l2, guides: [{slope: 2}]}
  - {name: beats, title: The waves beat against each other, plot: solution, parts: re, xrange: {min: -1, max: 1}, where: {k: 17.5, h: 0.005}}
expect:
  - {name: The error is of second order, of: l2, order: 2, tolerance: 0.1}
