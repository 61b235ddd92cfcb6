title: 'Theory: the weighted average, and decay in both regimes'
description: >
  Proposition 1: averaged with the weight κ, the nonlocal solution is the local one at the wavenumber
  k̃. Corollaries 1 and 3: beyond the domain the average, and for the exponential kernel the solution
  itself, decay as exp(-k̃∫σ) in a layer and as exp(-Im k̃ (|x| - l)) with none. Above the exponential
  kernel's cutoff the integral that defines κ diverges, so that case has no average.

k: 2
delta: ratio/k
l: 5
source: exp(-(4*k/pi*x)^2)
pml: {profile: linear, d: 8, decay: 1e-8}
discretization: {type: galerkin, tolerance: 1e-11}
measures: [weighted-average, decay]
cases:
  - {kernel: exponential, let.ratio: 0.4}
  - {kernel: gaussian, let.ratio: 1}
  - {kernel: gaussian, let.ratio: 3, pml.d: 12}
  - {kernel: exponential, let.ratio: 2, pml.d: 12, measures: [decay]}

labels:
  ratio: '$k\delta$'
  weight: '$\kappa$'
  average: '$u^w$'
  average_exact: '$G * f$'
  envelope: predicted decay

figures:
  - {name: weight, title: 'The weight $\kappa$', curves: weight, parts: re, where: {ratio: [0.4, 1, 3]}, series: [kernel, ratio], xlabel: '$t$'}
  - name: average
    title: The weighted average against the local solution at the root
    curves: [average, average_exact]
    where: {ratio: [0.4, 1, 3]}
    panels: [kernel, ratio]
    parts: [re, im]
    layers: true
  - name: average-decay
    title: The decay of the weighted average
    curves: [average, average_exact]
    where: {ratio: [0.4, 1, 3]}
    panels: [kernel, ratio]
    yscale: log
    yrange: {min: 1e-12}
    layers: true
  - name: solution-decay
    title: The decay of the solution, with the predicted envelope
    curves: [solution, envelope]
    where: {kernel: exponential}
    panels: ratio
    yscale: log
    yrange: {min: 1e-14}

expect:
  - {name: 'Proposition 1, for both kernels', of: average_error, max: 1e-8, where: {ratio: [0.4, 1, 3]}}
  - {name: 'Corollary 1: the average decays at the predicted rate', of: average_decay_ratio, equals: 1, tolerance: 0.1%, where: {ratio: [0.4, 1, 3]}}
  - {name: 'Corollary 3: so does the solution', of: decay_ratio, equals: 1, tolerance: 0.1%, where: {kernel: exponential}}
