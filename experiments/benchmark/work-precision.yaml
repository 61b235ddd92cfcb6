title: Error against time
description: >
  Assembly and solve of one problem by each method. Run it with --jobs 1, so that the cases do not
  compete. The first pass warms the JVM up and is not drawn. Each case has a δ of its own, in the
  ninth digit, so that none finds integrals that another has computed.

let: {pass: 2, n: 0}
kernel: exponential
k: 4*pi/5
delta: (1 + 1e-9*(n + 10*pass))/(4*pi)
source: exp(-(4*k/pi*x)^2)
pml: {profile: linear, d: 10, sigma0: 1.4}
output: {solutions: false}
cases:
  - {let.pass: 1, discretization: &ac {type: ac, h: 0.04/4^n}, sweep: {let.n: [0, 1, 2, 3, 4]}}
  - {let.pass: 1, discretization: &galerkin {type: galerkin, tolerance: 0.01^n}, sweep: {let.n: [1, 2, 3, 4, 5, 6]}}
  - {let.pass: 2, discretization: *ac, sweep: {let.n: [0, 1, 2, 3, 4]}}
  - {let.pass: 2, discretization: *galerkin, sweep: {let.n: [1, 2, 3, 4, 5, 6]}}

figures:
  - {name: work-precision, x: seconds, y: l2, xscale: log, where: {pass: 2}, series: discretization.type}
tables: []
