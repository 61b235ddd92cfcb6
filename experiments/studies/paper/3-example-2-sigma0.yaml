title: 'Example 2: truncation error against σ0'
description: >
  The layer is d = 10 thick. The error falls as one round trip through the layer, exp(-k̃σ0d), until it
  meets the error of the grid, h = 40/8056. The reflection coefficient leaves the grid's dispersion
  out, and so follows the prediction further. The sweep is over a = kσ0d, which gives every
  wavenumber the same range of errors.

delta: 1/(4*pi)
l: 10
source: exp(-(4*k/pi*x)^2)
pml: {profile: linear, d: 10, sigma0: a/(10*k)}
discretization: {type: ac, h: 40/8056}
measures: [reflection]
output: {solutions: false}
sweep:
  kernel: [exponential, gaussian]
  k: [2*pi/5, 4*pi/5, 8*pi/5]
  let.a: {from: 1, to: 14, step: 1}

labels:
  reflection: reflection coefficient

figures:
  - name: truncation
    title: The paper's two errors, with the predicted exponential
    x: sigma0
    y: [paper_l2, paper_h1]
    xscale: linear
    series: k
    panels: kernel
    guides: [{formula: exp(-ktilde_re*sigma0*d), scaled: true, label: '$c\,\mathrm{exp}(-\tilde k \sigma_0 d)$'}]
  - name: reflection
    title: The reflection coefficient, with the prediction unscaled
    x: sigma0
    y: reflection
    xscale: linear
    yscale: log
    series: k
    panels: kernel
    guides: [{formula: exp(-ktilde_re*sigma0*d), label: '$\mathrm{exp}(-\tilde k \sigma_0 d)$'}]

expect:
  - name: The error falls exponentially, with slope -k̃d
    of: paper_l2
    against: sigma0
    rate: -ktilde_re*d
    tolerance: 10%
    series: [kernel, k]
    over: {a: {min: 2, max: 5}}
  - name: The reflection coefficient falls with that slope too
    of: reflection
    against: sigma0
    rate: -ktilde_re*d
    tolerance: 2%
    series: [kernel, k]
    over: {a: {max: 8}}
  - name: The error levels off at the grid's, far above the layer's
    of: l2/exp(-ktilde_re*sigma0*d)
    min: 2
    where: {a: 14}
