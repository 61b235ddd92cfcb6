title: Kernels at equal kδ
description: |
  Every kernel is scaled to the same local limit, so at equal kδ they differ only in their
  dispersion. It decides how far the nonlocal wavenumber k̃ moves from k, and where the cutoff k0 lies.

  The series of each symbol gives k̃/k - 1 = c (kδ)² + …, where c is the kernel's fourth moment over 48.
  The compact kernels have no continuation, so their layers are approximate.
let: {kdelta: 0.4, c: 0}
k: 2
delta: kdelta/k
l: 5
source: exp(-4*x^2)
discretization: {type: galerkin, tolerance: 1e-4}
cases:
  - {kernel: exponential, let.c: 1/2}
  - {kernel: gaussian, let.c: 1/16}
  - {kernel: matern32, let.c: 3/4}
  - {kernel: sech, let.c: 5*pi^2/96}
  - {kernel: triangular, let.c: 1/60}
  - {kernel: constant, let.c: 1/40}
sweep:
  let.kdelta: [0.05, 0.15, 0.4]
figures:
  - name: solutions
    title: 'The solutions at $k\delta$ = 0.4'
    plot: solution
    parts: re
    panels: kernel
    where: {kdelta: 0.4}
    xrange: {min: -10, max: 10}
  - name: dispersion
    title: 'Dispersion at $k\delta$ = 0.4'
    plot: dispersion
    panels: kernel
    where: {kdelta: 0.4}
  - name: wavenumber
    title: How far each kernel moves the wavenumber
    x: k*delta
    y: ktilde_re/k - 1
    series: kernel
    ylabel: '$\tilde k/k - 1$'
    guides: [{slope: 2}]
tables:
  - {name: wavenumbers, title: The wavenumber and the cutoff, x: k*delta, columns: [ktilde_re, k0, unknowns, l2], series: kernel}
expect:
  - name: The shift of the wavenumber starts as the fourth moment predicts
    of: (ktilde_re/k - 1)/kdelta^2
    equals: c
    tolerance: 1%
    where: {kdelta: 0.05}
  - {name: Every kernel is solved to the tolerance, of: l2, max: 1e-4}
