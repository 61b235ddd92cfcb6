title: 'Example 3: convergence, evanescent'
description: >
  Eight pairs (k, δ) with a complex k̃: kδ = 1.1 for the exponential kernel and 3 for the Gaussian.
  Nothing is stretched, and the layer is a plain buffer.

delta: ratio/k
l: 10
source: exp(-(4*k/pi*x)^2)
pml: {profile: linear, d: 10, decay: 1e-10}
discretization: {type: ac, h: 40/n}
output: {solutions: false}
cases:
  - {kernel: exponential, let.ratio: 1.1, k: pi/5, sweep: {let.n: {from: 128, factor: 2, count: 5}}}
  - {kernel: exponential, let.ratio: 1.1, k: 4*pi/5, sweep: {let.n: {from: 128, factor: 2, count: 6}}}
  - {kernel: exponential, let.ratio: 1.1, k: 16*pi/5, sweep: {let.n: {from: 128, factor: 2, count: 8}}}
  - {kernel: exponential, let.ratio: 1.1, k: 64*pi/5, sweep: {let.n: {from: 128, factor: 2, count: 10}}}
  - {kernel: gaussian, let.ratio: 3, k: pi/5, sweep: {let.n: {from: 128, factor: 2, count: 5}}}
  - {kernel: gaussian, let.ratio: 3, k: 4*pi/5, sweep: {let.n: {from: 128, factor: 2, count: 6}}}
  - {kernel: gaussian, let.ratio: 3, k: 16*pi/5, sweep: {let.n: {from: 128, factor: 2, count: 8}}}
  - {kernel: gaussian, let.ratio: 3, k: 64*pi/5, sweep: {let.n: {from: 128, factor: 2, count: 10}}}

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
  - {name: 'The exponential kernel has k̃ = 1.371i at k = π/5', of: ktilde_im/k, equals: 1.371/(pi/5), tolerance: 0.1%, where: {kernel: exponential}}
  - {name: 'The Gaussian has Im k̃ = 0.544 at k = π/5', of: ktilde_im/k, equals: 0.544/(pi/5), tolerance: 0.1%, where: {kernel: gaussian}}
