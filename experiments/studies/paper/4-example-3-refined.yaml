title: 'Example 3, refined further: the linear profile costs order at ±l'
description: >
  The widest Gaussian of Example 3 on finer meshes than its orders need. The linear profile has a kink
  at ±l, where the scheme's couplings average ω over a cell and its k² term does not. That one node has
  a first-order error, which in the end pulls the orders below the paper's 2 and 1. The nodes inside
  the domain, and a quadratic profile, are not affected.

kernel: gaussian
k: pi/5
delta: 5/pi
l: 10
source: exp(-(4*k/pi*x)^2)
pml: {d: 10, decay: 1e-10}
discretization: {type: ac}
output: {solutions: false}
sweep:
  pml.profile: [linear, quadratic]
  discretization.h: {from: 0.1, factor: 0.5, count: 6}

figures:
  - {name: orders, title: Errors for both profiles, x: h, y: [l2, max], guides: [{slope: 2, of: l2}, {slope: 1, of: max}]}

expect:
  - {name: 'Against the paper: the largest error is first order', of: max, order: 1, tolerance: 0.1, last: 3, where: {profile: linear}}
  - {name: 'Against the paper: the order in L2 sinks towards 3/2', of: l2, order: {min: 1.5, max: 1.8}, last: 2, where: {profile: linear}}
  - {name: The nodes inside keep second order, of: nodal_l2, order: 2, tolerance: 0.02, last: 3}
  - {name: A quadratic profile keeps second order everywhere, of: [l2, max], order: 2, tolerance: 0.05, last: 3, where: {profile: quadratic}}
