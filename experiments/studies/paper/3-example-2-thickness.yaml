title: 'Example 2: truncation error against d'
description: >
  The layer has σ0 = 0.05. The error falls as one round trip through the layer, exp(-k̃σ0d), until it
  meets the error of the grid, h = 40/8056. The reflection coefficient leaves the grid's dispersion
  out, and so follows the prediction further. The sweep is over a = kσ0d, which gives every
  wavenumber the same range of errors.

delta: 1/(4*pi)
l: 10
source: exp(-(4*k/pi*x)^2)
pml: {profile: linear, d: a/(0.05*k), sigma0: 0.05}
discretization: {type: ac, h: 40/8056}
measures: [reflection]
output: {solutions: false}
sweep:
  kernel: [exponential, gaussian]
  k: [2*pi/5, 4*pi/5, 8*pi/5]
  let.a: [1, 2, 3, 4, 5, 6, 8, 10, 12, 14]

labels:
  reflection: reflection coefficient

figures:
  - name: truncation
    title: The paper's two errors, with the predicted exponential
    x: d
    y: [paper_l2, paper_h1]
    xscale: linear
    series: k
    panels: kernel
    guides: [{formula: exp(-ktilde_re*sigma0*d), scaled: true, label: '$c\,\mathrm{exp}(-\tilde k \sigma_0 d)$'}]
  - name: reflection
    title: The reflection coefficient, with the prediction unscaled
    x: d
    y: reflection
    xscale: linear
    yscale: log
    series: k
    panels: kernel
    guides: [{formula: exp(-ktilde_re*sigma0*d), label: '$\mathrm{exp}(-\tilde k \sigma_0 d)$'}]

expect:
  - name: The error falls exponentially, with slope -k̃σ0
    of: paper_l2
    against: d
    rate: -ktilde_re*sigma0
    tolerance: 10%
    series: [kernel, k]
    over: {a: {min: 2, max: 5}}
  - name: The reflection coefficient falls with that slope too
    of: reflection
    against: d
    rate: -ktilde_re*sigma0
    tolerance: 2%
    series: [kernel, k]
    over: {a: {max: 8}}
  - name: The error levels off at the grid's, far above the layer's
    of: l2/exp(-ktilde_re*sigma0*d)
    min: 2
    where: {a: 14}
