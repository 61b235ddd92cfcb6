title: 'Example 1: the kernel must be continued'
description: >
  The same layer twice, on the paper's mesh of M = 4096. With the kernel continued to complex
  distances the solution is the exact one. With the kernel left real the layer reflects, and the
  solution is wrong all over the domain.

kernel: exponential
k: 1.6
delta: 1/16
l: 10
source: exp(-(4*k/pi*x)^2)
pml: {profile: linear, d: 10, decay: 1e-10*(1 - (k*delta)^2)^2}
discretization: {type: ac, h: 20/4096}
sweep:
  pml.continuation: [analytic, none]

labels:
  reference: exact

figures:
  - {name: solutions, title: 'The continued kernel and the real one, against the exact solution', plot: solution, panels: continuation}
  - {name: errors, title: Pointwise errors, plot: error}

expect:
  - {name: The continued kernel gives the exact solution, of: l2, max: 1e-4, where: {continuation: analytic}}
  - {name: The kernel left real gives an error of order one, of: l2, min: 0.5, where: {continuation: none}}
