title: "Theory: the exponential kernel's Green's function"
description: >
  Corollary 2 in both regimes. The solves know nothing of it, yet match its convolution with the
  source, and tend to it away from a source of unit integral as that narrows. By the remark after it,
  (1 - δ²k²)² u - δ²(1 - δ²k²) f is the local solution at the wavenumber k̃.

kernel: exponential
k: 2
delta: ratio/k
l: 5
source: exp(-(x/width)^2)/(width*sqrt(pi))
discretization: {type: galerkin, tolerance: 1e-10}
measures: [greens-function]
sweep:
  let.ratio: [0.6, 1.5]
  let.width: [0.4, 0.1, 0.05, 0.025]

labels:
  ratio: '$k\delta$'
  green: "Green's function"
  green_distance: relative distance
  recovered: '$u$ recovered'
  local: '$u$ local'

figures:
  - name: green
    title: The solution for a narrow source, and the Green's function less its Dirac term
    curves: [solution, green]
    where: {width: 0.05}
    panels: ratio
    parts: re
    xrange: {min: -5, max: 5}
    yrange: {min: -1, max: 1}
    layers: false
  - {name: narrowing, title: Their distance away from the source, x: width, y: green_distance, xscale: log, yscale: log, guides: [{slope: 2}]}
  - name: recovered
    title: The local solution, and the one recovered from the nonlocal solution
    curves: [recovered, local]
    where: {width: 0.4}
    panels: ratio
    parts: re

expect:
  - {name: "The solution is the source convolved with the Green's function", of: l2, max: 1e-10}
  - {name: "A narrowing source gives the Green's function", of: green_distance, against: width, order: 2, tolerance: 0.05, last: 3}
  - {name: The local solution is recovered from the nonlocal one, of: recovery_error, max: 1e-8}
