title: A propagating and an evanescent solution
description: >
  The paper's first figure, for the exponential kernel at k = 16. Below the cutoff (kδ = 0.1) the wave
  travels and the layer damps it. Above it (kδ = 1.1) the solution dies out unaided. The domain is
  (-1, 1), on which single wavelengths can be seen.

kernel: exponential
k: 16
delta: ratio/k
l: 1
source: exp(-(4*k/pi*x)^2)
pml: {profile: linear, d: 1, decay: 1e-10}
discretization: {type: ac, h: 2/4096}
cases:
  - {let.ratio: 0.1, measures: [decay]}
  - {let.ratio: 1.1}

labels:
  ratio: '$k\delta$'
  reference: exact

figures:
  - {name: solutions, title: 'Computed and exact solutions for $k\delta$ = 0.1 and 1.1', plot: solution, panels: ratio}

expect:
  - {name: The computed solutions lie on the exact ones, of: [l2, max], max: 1e-3}
  - {name: Below the cutoff the root is real, of: ktilde_im, max: 0, where: {ratio: 0.1}}
  - {name: Above the cutoff the root is imaginary, of: abs(ktilde_re), max: 0, where: {ratio: 1.1}}
  - {name: The layer damps the wave as predicted, of: decay_ratio, equals: 1, tolerance: 1%, where: {ratio: 0.1}}
