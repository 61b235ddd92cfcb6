# A study of L u - k^2 u = f on (-l, l). Check it with 'nlpml check', run it with 'nlpml run'.
# Only kernel, k and delta are required. 'nlpml plugins' lists the plugins and their parameters.
# For an editor to complete and check it, run 'nlpml schema > study.schema.json' in this folder,
# and add the comment '# yaml-language-server: $schema=study.schema.json' as the first line.
title: My study
description: Convergence of the AC scheme for two kernels.

let: {ratio: 0.1}            # named values, for use in formulas and sweeps

kernel: exponential          # a name, or a map such as {type: formula, gamma: (1+r)*exp(-r)}
k: 2*pi/5                    # every number may be a formula
delta: ratio/k               # formulas may use k, delta, l, d, h and the names in let
l: 10                        # the domain is (-l, l)
source: exp(-(4*k/pi*x)^2)   # a formula in x; it may be complex (i), or {file: data.csv}

# medium: {density: 1 + exp(-x^2)}   # also stiffness, horizon and slabs
# incident: left             # send a wave in, and get r and t
# dimensions: 2              # the plane, or 3 for space; formulas are then in x, y and z
# time: {end: 10, displacement: exp(-4*x^2)}   # the wave equation in time

pml:                         # whatever is left out is chosen for you
  profile: quadratic
  d: 10                      # the layer's thickness
  # decay: 1e-10             # its strength: either decay or sigma0

discretization: {type: ac}   # or {type: galerkin, tolerance: 1e-8}, fourier or modal
reference: exact             # what errors are measured against: exact, local or none

# cases:                     # settings that vary together
#   - {k: pi/5}
#   - {k: 4*pi/5, let.ratio: 0.2}

sweep:                       # crossed with each other and with cases; the last varies fastest
  kernel: [exponential, gaussian]
  discretization.h: {from: 0.1, factor: 0.5, count: 3}

# minimize: {of: l2, over: {pml.sigma0: [0.1, 20]}}   # solve each case at its best values

# output: {solutions: false} # write no solutions/
