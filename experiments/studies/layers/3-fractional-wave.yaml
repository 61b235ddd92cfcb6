title: The fractional Laplacian's wave
description: |
  Under (-Δ)^s the wavenumber is k^(1/s). The automatic layer stretches as far as the kernel's tail needs,
  so the Galerkin solution meets its tolerance against the Fourier solution on the whole line.
kernel: {type: fractional, s: 0.5}
k: 1.2
delta: 1
l: 10
source: exp(-(2*x)^2)
discretization: {type: galerkin, tolerance: 1e-8}
sweep:
  kernel.s: [0.25, 0.5, 0.75, 0.9]
figures:
  - {name: wave, title: The solution and its layers, plot: solution, parts: re, panels: kernel.s}
  - {name: stretch, title: A heavier tail needs a farther wall, x: kernel.s, y: sigma0, yscale: log}
expect:
  - {name: The wavenumber is k^(1/s), of: ktilde_re, equals: k^(1/kernel.s), tolerance: 1e-12}
  - {name: The tolerance is met, of: [l2, estimate], max: 1e-8}
  - {name: The estimate is honest, of: l2/estimate, max: 1}
