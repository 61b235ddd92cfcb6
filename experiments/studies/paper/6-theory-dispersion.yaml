title: 'Theory: the dispersion relation'
description: >
  The root k̃ of μ(k̃) = k² is real below the cutoff k0 and complex above it, and tends to k as δ
  vanishes. The kernels typed as formulas know no closed form, so their roots and cutoffs come from
  quadrature, and test the paper's formulas.

let: {cut: 1} # k0 δ
k: 2
delta: ratio/k
discretization: fourier
reference: none
output: {solutions: false}
cases:
  - {kernel: exponential, let.cut: 1, sweep: {let.ratio: [0.7, 1.1]}}
  - {kernel: gaussian, let.cut: 2, sweep: {let.ratio: [1.4, 3]}}
  - {kernel: {type: formula, gamma: exp(-r)}, let.cut: 1, sweep: {let.ratio: [0.0125, 0.025, 0.05, 0.1, 0.3, 0.5, 0.7, 0.9, 0.97]}}
  - {kernel: {type: formula, gamma: exp(-r^2)}, let.cut: 2, sweep: {let.ratio: [0.0125, 0.025, 0.05, 0.1, 0.5, 1, 1.4, 1.8, 1.95, 2.1, 3]}}

labels:
  ratio: '$k\delta$'

figures:
  - name: dispersion
    title: '$\sqrt{\mu}$ with $k$, $\tilde k$ and $k_0$, below and above the cutoff'
    plot: dispersion
    where: {kernel.type: [exponential, gaussian]}
    panels: [kernel, ratio]
  - name: roots
    title: The real root, which grows without bound at the cutoff
    x: k/k0
    y: ktilde_re/k
    xscale: linear
    yscale: linear
    ylabel: '$\tilde k / k$'
    xlabel: '$k / k_0$'
    where: {kernel.type: formula, regime: propagating}
    series: kernel

expect:
  - {name: The cutoff is 1/δ for the exponential kernel and 2/δ for the Gaussian, of: k0*delta, equals: cut, tolerance: 1e-12}
  - {name: Below the cutoff the root is real, of: ktilde_im, max: 0, where: {ratio/cut: {max: 1}}}
  - {name: Above the cutoff it has a positive imaginary part, of: ktilde_im, min: 0.01, where: {ratio/cut: {min: 1}}}
  - name: The exponential kernel's root is the paper's
    of: abs((ktilde_re + i*ktilde_im)/(k*sqrt(1/(1 - ratio^2))) - 1)
    max: 1e-11
    where: {cut: 1}
  - name: The Gaussian's root is the paper's, up to the sign of its real part
    of: abs((abs(ktilde_re) - i*ktilde_im)/(2/delta*sqrt(-log(1 - ratio^2/4))) - 1)
    max: 1e-11
    where: {cut: 2}
  - name: The root tends to k, at second order in δ
    of: ktilde_re - k
    against: delta
    order: 2
    tolerance: 0.02
    series: kernel
    where: {ratio: {max: 0.1}}
