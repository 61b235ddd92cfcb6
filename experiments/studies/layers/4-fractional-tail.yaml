title: The fractional Laplacian's tail
description: |
  Beside its wave the solution has a tail, C(s) ∫f/(k⁴ |x|^(1+2s)), which no absorption damps. The first
  cases show it alone, by a source that sends out no wave. In the others the layer swallows the wave
  whole, and the wall, at the complex distance R, still leaves an error like R^-(1+4s).
kernel: {type: fractional, s: s}
k: 1
delta: 1
let: {s: 0.5, strength: 100}
cases:
  - l: 100
    source: (4*x^2 - 1)*exp(-x^2)
    discretization: fourier
    sweep: {let.s: [0.25, 0.5, 0.75]}
  - l: 3
    source: exp(-(2*x)^2)
    pml: {profile: {type: formula, shape: exp(8*t)-1-8*t}, d: 12, sigma0: strength, stretch: strength}
    discretization: {type: galerkin, h: 0.75, degree: 14}
    sweep:
      let.s: [0.25, 0.5]
      let.strength: [100, 200, 400]
output: {solutions: false}
figures:
  - name: tail
    title: The field of a source that sends out no wave
    where: {discretization: fourier}
    curves: solution
    series: s
    layers: false
    xscale: log
    yscale: log
    xrange: {min: 1}
    guides: [{formula: gamma(1+2*s)*sin(pi*s)/sqrt(pi)/abs(x)^(1+2*s), label: '$C(s)\sqrt\pi/x^{1+2s}$'}]
  - name: echo
    title: The error that the wall leaves
    where: {discretization: galerkin}
    x: sigma0
    y: l2
    series: s
    guides: [{formula: sigma0^-(1+4*s), scaled: true, label: '$\sigma_0^{-1-4s}$'}]
expect:
  - name: The wall's error falls as R^-(1+4s)
    where: {discretization: galerkin}
    series: s
    of: l2
    against: sigma0
    order: -(1+4*s)
    tolerance: 5%
  - {name: Two Fourier inversions agree, where: {discretization: fourier}, of: l2, max: 1e-10}
