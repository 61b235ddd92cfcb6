title: 'Example 3: convergence, propagating'
description: >
  Eight pairs (k, δ) with a real k̃: kδ = 0.1 for the exponential kernel and 1 for the Gaussian. The
  Gaussian's layer gets a real stretch, without which its kernel would grow. The phase error is second
  order but grows with k, so the first order in H¹ shows only on very fine meshes at large k.

delta: ratio/k
l: 10
source: exp(-(4*k/pi*x)^2)
pml: {profile: linear, d: 10, decay: 1e-10}
discretization: {type: ac, h: 40/n}
output: {solutions: false}
cases:
  - {kernel: exponential, let.ratio: 0.1, k: pi/5, sweep: {let.n: {from: 128, factor: 2, count: 5}}}
  - {kernel: exponential, let.ratio: 0.1, k: 4*pi/5, sweep: {let.n: {from: 128, factor: 2, count: 8}}}
  - {kernel: exponential, let.ratio: 0.1, k: 16*pi/5, sweep: {let.n: {from: 128, factor: 2, count: 11}}}
  - {kernel: exponential, let.ratio: 0.1, k: 64*pi/5, sweep: {let.n: {from: 128, factor: 2, count: 13}}}
  - {kernel: gaussian, let.ratio: 1, k: pi/5, sweep: {let.n: {from: 128, factor: 2, count: 5}}}
  - {kernel: gaussian, let.ratio: 1, k: 4*pi/5, sweep: {let.n: {from: 128, factor: 2, count: 8}}}
  - {kernel: gaussian, let.ratio: 1, k: 16*pi/5, sweep: {let.n: {from: 128, factor: 2, count: 11}}}
  - {kernel: gaussian, let.ratio: 1, k: 64*pi/5, sweep: {let.n: {from: 128, factor: 2, count: 13}}}

figures:
  - name: convergence
    title: The paper's two errors
    x: h
    y: [paper_l2, paper_h1]
    series: k
    panels: kernel
    guides: [{slope: 2, of: paper_l2}, {slope: 1, of: paper_h1}]

tables:
  - {name: orders, title: Errors and orders, y: [paper_l2, paper_h1], series: [kernel, k]}

expect:
  - {name: Second order in L2, of: paper_l2, order: 2, tolerance: 0.1, series: [kernel, k], last: 3}
  - {name: First order in H1, of: paper_h1, order: 1, tolerance: 0.1, series: [kernel, k], last: 2}
  - {name: At the largest k the error is first of order one, of: l2, min: 0.3, where: {k: 64*pi/5, n: {max: 512}}}
  - {name: 'The exponential kernel has k̃ = 0.6315 at k = π/5', of: ktilde_re/k, equals: 0.6315/(pi/5), tolerance: 0.1%, where: {kernel: exponential}}
  - {name: 'The Gaussian has k̃ = 0.674 at k = π/5', of: ktilde_re/k, equals: 0.674/(pi/5), tolerance: 0.1%, where: {kernel: gaussian}}
