title: A laminate, and the kernel that is fitted to it
description: >
  Two materials alternate with the period 0.1. Their average has the density 1 and the stiffness 1, and carries a pulse
  unchanged. The laminate disperses the pulse, and so does a uniform medium whose kernel is fitted to the laminate's first
  branch. The slow short waves are still in the domain when the averaged pulse has left it.

let: {model: 1}
l: 2
time: {end: 2.4, frames: 241, velocity: 2*x/0.18^2*exp(-(x/0.18)^2)}
probes: [1.5]
discretization: {type: galerkin, tolerance: 1e-3}
reference: none
output: {solutions: false}
cases:
  - let.model: 1
    kernel: gaussian
    delta: 1e-9
    medium:
      slabs:
        - from: -1.95
          to: 1.95
          density: 0.2 + 1.6*(cos(20*pi*x) > 0)
          stiffness: 1/(1.8 - 1.6*(cos(20*pi*x) > 0))
  - {let.model: 2, kernel: {type: fitted, file: laminate-branch.csv}, delta: 0.1}
  - {let.model: 3, kernel: gaussian, delta: 1e-9}

figures:
  - {name: probe, title: 'The laminate (1), its fitted kernel (2) and its average (3)', plot: probes, series: model}
  - {name: kernel, title: The fitted kernel, plot: kernel, where: {model: 2}}

# A Fourier sum over the laminate's exact first branch leaves a tenth of the kinetic energy in the domain (0.0995).
expect:
  - {name: The fitted kernel keeps as much energy back as the laminate does, of: energy, where: {model: [1, 2]}, equals: 0.1, tolerance: 10%}
  - {name: The averaged pulse has left, of: energy, where: {model: 3}, max: 1e-3}
  - {name: The fit follows the branch, of: kernel_misfit, where: {model: 2}, max: 5e-3}
