title: 'Example 4: asymptotic compatibility'
description: >
  The horizon shrinks with the mesh, δ = h, and the error is taken against the solution of the local
  Helmholtz equation.

delta: h
l: 10
source: exp(-(4*k/pi*x)^2)
pml: {profile: linear, d: 10, decay: 1e-10}
discretization: {type: ac, h: 40/n}
reference: local
output: {solutions: false}
cases:
  - {k: pi/5, sweep: {let.n: {from: 128, factor: 2, count: 6}}}
  - {k: 4*pi/5, sweep: {let.n: {from: 512, factor: 2, count: 7}}}
  - {k: 16*pi/5, sweep: {let.n: {from: 2048, factor: 2, count: 8}}}
sweep:
  kernel: [exponential, gaussian]

figures:
  - name: compatibility
    title: The paper's two errors against the local solution
    x: delta
    y: [paper_l2, paper_h1]
    series: k
    panels: kernel
    guides: [{slope: 2, of: paper_l2}, {slope: 1, of: paper_h1}]

tables:
  - {name: orders, title: Errors and orders, y: [paper_l2, paper_h1], series: [kernel, k]}

expect:
  - {name: Second order in L2, of: paper_l2, against: delta, order: 2, tolerance: 0.1, series: [kernel, k], last: 3}
  - {name: First order in H1, of: paper_h1, against: delta, order: 1, tolerance: 0.1, series: [kernel, k], last: 2}
