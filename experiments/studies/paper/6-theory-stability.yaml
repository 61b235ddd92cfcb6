title: 'Theory: stability over a range of k'
description: >
  The stability estimates of Corollaries 1 and 3, for one source and δ = 1/2, with the constant C = l
  that the paper's proof gives for each norm. They hold on both sides of the cutoff. One claim does
  not: the constant in the pointwise bound beyond the domain cannot depend on the domain alone, since
  the average at ±l grows as 1/k̃ for small k.

delta: 0.5
l: 3
source: exp(-(3*x)^2)
discretization: {type: galerkin, tolerance: 1e-6}
reference: none
output: {solutions: false}
cases:
  - {kernel: exponential, measures: [stability], sweep: {k: [0.1, 0.2, 0.4, 0.8, 1.2, 1.6, 1.9, 2.1, 2.5, 4, 8, 16]}}
  - {kernel: gaussian, measures: [weighted-average], sweep: {k: [0.1, 0.2, 0.4, 1, 2, 3, 3.8, 4.2, 6, 10, 16]}}

labels:
  stability_l2: '$L^2$'
  stability_h1: '$H^1$'
  average_stability: '$(|u^w|_1 + |\tilde k| \|u^w\|) / \|f\|$'
  average_edge: '$|u^w(l)| / \|f\|$'

figures:
  - name: corollary-3
    title: 'Corollary 3, exponential kernel: each norm over its bound'
    x: k
    y: [stability_l2, stability_h1]
    overlay: true
    xscale: log
    yscale: log
    ylabel: norm / bound
    where: {kernel: exponential}
    guides: [{formula: 1, label: the bound}]
  - name: corollary-1
    title: 'Corollary 1, Gaussian kernel: the norms of the average, and its value at $l$, over $\|f\|$'
    x: k
    y: [average_stability, average_edge]
    xscale: log
    yscale: log
    where: {kernel: gaussian}
    guides: [{formula: 2*l, of: average_stability, label: '$2l$'}, {formula: sqrt(l/2)/sqrt(ktilde_re^2 + ktilde_im^2), of: average_edge, label: '$(l/2)^{1/2} / |\tilde k|$'}]

expect:
  - {name: 'Corollary 1: the average is bounded by the source', of: average_stability, max: 2*l, where: {kernel: gaussian}}
  - {name: 'Corollary 3: so is the solution, in L2 and in H1', of: [stability_l2, stability_h1], max: 1, where: {kernel: exponential}}
  - name: The pointwise bound holds with a factor 1/|k̃|
    of: average_edge*sqrt(ktilde_re^2 + ktilde_im^2)
    max: sqrt(l/2)
    where: {kernel: gaussian}
  - name: 'Against the paper: without that factor it does not, as the average grows like 1/k̃'
    of: average_edge
    against: ktilde_re
    order: -1
    tolerance: 0.02
    where: {kernel: gaussian, k: {max: 0.4}}
